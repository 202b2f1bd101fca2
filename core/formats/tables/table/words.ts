import { Refusal } from '../../../language/notices/notices.ts';
import { typeOfCode } from '../../../notation/links.ts';
import { excerpt } from '../../../notation/notation.ts';
import { CONSTRAINT_TYPES, type ConstraintType, type LinkType } from '../../../project/task.ts';

const YES = /^(?:yes|y|true|1|x|да|д|истина|ja|oui|s[íiì]|sim)$/i;
const NO = /^(?:no|n|false|0|нет|н|ложь|nein|non|não)$/i;

/** As MS Project spells them, in English and in Russian. */
const CONSTRAINT_NAMES: Record<ConstraintType, string[]> = {
  ASAP: ['as soon as possible', 'как можно раньше'],
  ALAP: ['as late as possible', 'как можно позже'],
  MSO: ['must start on', 'фиксированное начало'],
  MFO: ['must finish on', 'фиксированное окончание'],
  SNET: ['start no earlier than', 'начало не ранее'],
  SNLT: ['start no later than', 'начало не позднее'],
  FNET: ['finish no earlier than', 'окончание не ранее'],
  FNLT: ['finish no later than', 'окончание не позднее'],
};

export const ARROW_KINDS = {
  task: /^(?:task|activity|работа|задача)$/i,
  dummy: /^(?:dummy|фиктивн)/i,
  lag: /^(?:lag|запаздывание)$/i,
};
export type ArrowKind = keyof typeof ARROW_KINDS;

export function parseArrowKind(text: string): ArrowKind {
  const kind = (Object.keys(ARROW_KINDS) as ArrowKind[]).find((candidate) => ARROW_KINDS[candidate].test(text));
  if (!kind) throw new Refusal('arrow-kind-unreadable', { text: excerpt(text) });
  return kind;
}

export function parseLinkType(text: string): LinkType {
  const type = typeOfCode(text);
  if (!type) throw new Refusal('link-type-unreadable', { text: excerpt(text) });
  return type;
}

export function parseYesNo(text: string): boolean {
  if (!YES.test(text) && !NO.test(text)) throw new Refusal('yes-no-unreadable', { text: excerpt(text) });
  return YES.test(text);
}

export function parseConstraintType(text: string): ConstraintType {
  const name = text.toLowerCase().replace(/\s+/g, ' ');
  const type = CONSTRAINT_TYPES.find((code) => code.toLowerCase() === name || CONSTRAINT_NAMES[code].includes(name));
  if (!type) throw new Refusal('constraint-unreadable', { text: excerpt(text), codes: CONSTRAINT_TYPES.join(', ') });
  return type;
}
