/**
 * Parses a document one record at a time: each task, assignment, resource, calendar and project setting is handed over
 * as a small tree of its own. A tree of the whole file would take several times the memory of its text.
 * Elements outside the vocabulary are never built.
 */

import sax, { type SAXParser } from 'sax';
import { Refusal } from '../../../language/notices/notices.ts';
import { withoutPadding } from '../../input/encodings.ts';
import { LIMITS } from '../../input/limits.ts';
import { localName } from '../units.ts';
import { VOCABULARY } from '../vocabulary.ts';
import { type ElementTree, ParsedElement } from './element.ts';

/** The lists under the root. Each holds elements that are named as it is, less the plural. */
const LISTS = new Set(['Calendars', 'Tasks', 'Resources', 'Assignments', 'ExtendedAttributes']);

/** A setting, such as StartDate, arrives as an element whose one child it is. */
export function readRecords(text: string, onRecord: (kind: string, record: ParsedElement) => void): void {
  const parser = sax.parser(true);
  // A line number goes into a refusal as text, so that no locale groups its digits.
  const refusal = (code: Refusal['code'], params = {}) => new Refusal(code, { line: `${parser.line + 1}`, ...params });
  /** The elements that are open, from the root down. One that is passed over is undefined. */
  const open: ({ name: string; text: string; children?: Exclude<ElementTree, string> } | undefined)[] = [];
  let [hasRoot, recordLine] = [false, 0];
  let itemName: string | undefined;

  parser.onopentag = (tag) => {
    const [name, depth] = [localName(tag.name), open.length + 1];
    if (depth === 1 && hasRoot) throw refusal('xml-second-root');
    if (depth === 1 && name !== 'Project') throw new Refusal('xml-not-a-project', { root: name.slice(0, 40) });
    if (depth > LIMITS.nesting) throw refusal('xml-too-deep', { most: LIMITS.nesting });
    if (depth === 2) itemName = LISTS.has(name) ? name.slice(0, -1) : undefined;
    hasRoot = true;

    const isRecord = depth === 2 ? VOCABULARY.has(name) : depth === 3 && name === itemName;
    if (isRecord) recordLine = parser.line + 1;
    open.push(isRecord || (open.at(-1) && VOCABULARY.has(name)) ? { name, text: '' } : undefined);
  };
  parser.ontext = parser.oncdata = (part) => {
    const element = open.at(-1);
    if (element && !element.children) element.text += part;
  };
  parser.onclosetag = () => {
    const [element, parent] = [open.pop(), open.at(-1)];
    if (!element) return;
    const { name, children: tree = element.text } = element;
    if (parent) {
      parent.children ??= {};
      if (!parent.children[name]?.push(tree)) parent.children[name] = [tree];
    } else onRecord(name, new ParsedElement(open.length > 1 ? tree : { [name]: [tree] }, recordLine));
  };
  parser.ondoctype = () => {
    throw refusal('xml-doctype');
  };
  parser.onerror = (error) => {
    throw refusal('xml-malformed', { cause: error.message.split('\n')[0] });
  };
  parser.ENTITIES = withForbiddenCharacters(parser.ENTITIES);
  parser.write(withoutPadding(text));
  if (open.length > 0 || !hasRoot) throw refusal('xml-cut-off');
}

/** XML forbids `&#11;` and an emoji in two halves, but programs write them for text that was pasted into a note. */
function withForbiddenCharacters(entities: SAXParser['ENTITIES']): SAXParser['ENTITIES'] {
  return new Proxy(entities, {
    get(known, name: string) {
      const code = /^#(?:\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : Number.NaN;
      if (code < 32) return '\t\n\r'.includes(String.fromCharCode(code)) ? undefined : ' ';
      if (code >= 0xd800 && code <= 0xdfff) return String.fromCharCode(code);
      return typeof known[name] === 'string' ? known[name] : undefined;
    },
  });
}
