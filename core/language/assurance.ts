/** What is proven about a plan or a curve, in the words that every screen, command and document uses. */

import { type Amount, type Days, figuresOf } from './figures.ts';
import type { Locale } from './locale.ts';
import { defineMessages, translator } from './messages.ts';

export interface Assurance {
  /** A plan for a date, for a budget or for the least total cost; the project's curve, or that of a part. */
  subject: 'date' | 'budget' | 'total' | 'curve' | 'part';
  isProven: boolean;
  /** A price that competed was made by a rule. */
  estimate?: boolean;
  /** The most by which another plan can be cheaper, also as a share of the bound where that is above 0. */
  cheaperBy?: { money: number; share?: number };
  /** The most by which a plan within the budget, or any plan beyond the curve's end, can be sooner. */
  soonerBy?: Days;
  /** A plan beyond the curve's end may exist. */
  isEndOpen?: boolean;
}

export interface AssuranceWords {
  /** A few words, without a full stop. */
  label: string;
  /** Whole sentences that explain the label. */
  meaning: string;
}

/** From here on a share says less than the money does. */
const LARGEST_SHARE = 1;

export const GAP_WORDS = defineMessages({
  'gap-cost': {
    en: 'It is proven that no plan for this target is cheaper by more than {gap}.',
    ru: 'Доказано, что другой план для этой цели может быть дешевле самое большее на {gap}.',
  },
  'gap-duration': {
    en: 'It is proven that no plan within the budget is sooner by more than {gap}.',
    ru: 'Доказано, что в этом бюджете можно выиграть ещё самое большее {gap}.',
  },
});

const WORDS = defineMessages({
  ...GAP_WORDS,
  exact: { en: 'Exact', ru: 'Точный расчёт' },
  best: {
    en: '{subject, select, budget {Soonest} total {Cheapest in total} other {Cheapest}}',
    ru: '{subject, select, budget {Самый быстрый} total {Самый выгодный} curve {Наименьшие затраты} part {Наименьшие затраты} other {Самый дешёвый}}',
  },
  dearer: {
    en: '{subject, select, curve {Each plan at} other {At}} most {gap} above the {subject, select, total {least total cost} other {cheapest}}',
    ru: '{subject, select, total {Общие затраты выше наименьших} curve {Каждый план дороже минимума} other {Дороже самого дешёвого}} не более чем на {gap}',
  },
  later: {
    en: '{subject, select, curve {Ends at} other {At}} most {gap} later than the soonest',
    ru: '{subject, select, curve {Конец кривой позже самого раннего срока} other {Позже самого быстрого}} не более чем на {gap}',
  },
  unbounded: {
    en: '{subject, select, curve {Its end is not proven, but each date is cheapest} other {Attainable, but not proven cheapest}}',
    ru: '{subject, select, curve {Конец кривой не доказан, но затраты на каждом сроке наименьшие} other {Выполнимо, но минимум не доказан}}',
  },
  estimated: { en: '{label} at estimated prices', ru: '{label} при оценочных ценах' },
  estimatedGap: { en: '{label} (estimated prices)', ru: '{label} (цены оценочные)' },

  proven: {
    en:
      'It is proven that{estimate, select, yes {, at these prices,} other {}} {subject, select, ' +
      'date {no cheaper plan meets this date} ' +
      'budget {no plan within this budget is sooner} ' +
      'total {no plan costs less in total} ' +
      'curve {no date can be met for less, and no plan is sooner than the last} ' +
      'other {no duration of this part can be had for less}}.',
    ru:
      'Доказано: {estimate, select, yes {при этих ценах } other {}}{subject, select, ' +
      'date {более дешёвого плана к этому сроку нет} ' +
      'budget {более быстрого плана в этом бюджете нет} ' +
      'total {плана с меньшими общими затратами нет} ' +
      'curve {ни один срок не получить дешевле, а плана быстрее последнего нет} ' +
      'other {ни одну длительность этой части не получить дешевле}}.',
  },
  holds: {
    en: '{subject, select, curve {Each plan meets} other {It meets}} its date on the real calendars.',
    ru: '{subject, select, curve {Срок каждого плана} other {Срок}} выдерживается на настоящих календарях.',
  },
  noBound: {
    en: 'No lower limit above zero is proven, so a much cheaper plan may exist.',
    ru: 'Нижняя граница затрат выше нуля не доказана, поэтому возможен и намного более дешёвый план.',
  },
  curveGap: {
    en: 'It is proven that for no date is another plan cheaper by more than {gap}.',
    ru: 'Доказано, что на любом сроке можно сэкономить самое большее {gap}.',
  },
  curveCheapest: {
    en: 'It is proven that none of these dates can be met for less.',
    ru: 'Доказано, что ни один из этих сроков не получить дешевле.',
  },
  endProven: { en: 'No plan is sooner than the last.', ru: 'Плана быстрее последнего нет.' },
  endOpen: { en: 'A plan sooner than the last may exist.', ru: 'Возможно, есть план быстрее последнего.' },
  endGap: {
    en: 'Its end is not proven: a plan up to {gap} sooner may exist.',
    ru: 'Конец кривой не доказан: возможно, удастся выиграть ещё самое большее {gap}.',
  },
  partUnproven: {
    en: 'Each point can be carried out. A cheaper way may exist, and for a part it is not known by how much.',
    ru: 'Каждая точка выполнима. Способ дешевле может существовать, и для отдельной части неизвестно, насколько.',
  },
  quotes: {
    en: 'The prices include estimates. With real quotes, other tasks may be cheaper to shorten.',
    ru: 'Среди цен есть оценочные. С настоящими расценками может оказаться выгоднее сокращать другие задачи.',
  },
});

export function describeAssurance(assurance: Assurance, locale: Locale): AssuranceWords {
  const text = translator(WORDS, locale);
  const label = labelOf(assurance, locale);
  const sentences = sentencesOf(assurance, locale);
  return assurance.estimate
    ? {
        label: text(assurance.isProven ? 'estimated' : 'estimatedGap', { label }),
        meaning: [...sentences, text('quotes')].join(' '),
      }
    : { label, meaning: sentences.join(' ') };
}

/** In a table of plans, only one that is not proven has a note. */
export function rowNotes(assurance: Assurance | undefined, locale: Locale): string[] {
  return assurance && !assurance.isProven ? [`${describeAssurance(assurance, locale).label}.`] : [];
}

function labelOf(assurance: Assurance, locale: Locale): string {
  const { subject, isProven, estimate, cheaperBy, soonerBy } = assurance;
  const text = translator(WORDS, locale);
  if (isProven) return text(estimate ? 'best' : 'exact', { subject });
  if (!cheaperBy) return soonerBy ? text('later', { subject, gap: soonerBy }) : text('unbounded', { subject });
  const { share = Infinity } = cheaperBy;
  const gap = share < LARGEST_SHARE ? figuresOf(locale).percent(roundedUp(share, 1000)) : gapAmount(assurance);
  return text('dearer', { subject, gap });
}

function sentencesOf(assurance: Assurance, locale: Locale): string[] {
  const { subject, isProven, estimate, cheaperBy, soonerBy } = assurance;
  const text = translator(WORDS, locale);
  if (isProven) return [text('proven', { subject, estimate: estimate ? 'yes' : 'no' })];
  if (subject === 'part') return [text('partUnproven')];
  const [holds, gap] = [text('holds', { subject }), gapAmount(assurance)];
  if (subject === 'curve') {
    const end = soonerBy ? text('endGap', { gap: soonerBy }) : text(assurance.isEndOpen ? 'endOpen' : 'endProven');
    return [holds, cheaperBy ? text('curveGap', { gap }) : text('curveCheapest'), end];
  }
  if (soonerBy) return [holds, text('gap-duration', { gap: soonerBy })];
  const isBounded = subject === 'total' || cheaperBy?.share !== undefined;
  return [holds, isBounded ? text('gap-cost', { gap }) : text('noBound')];
}

const gapAmount = ({ cheaperBy, estimate }: Assurance): Amount => ({
  money: roundedUp(cheaperBy?.money ?? 0, 100),
  estimate,
});

/** An upper limit stays true, and never reads as 0. The stray last digits of a binary fraction do not count. */
const roundedUp = (value: number, parts: number) => Math.max(1, Math.ceil(value * parts - 1e-6)) / parts;
