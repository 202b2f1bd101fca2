/**
 * Parses a document with xml2js, one record at a time. A tree of the whole file takes several times the memory
 * of its text, so the tokenizer's events are filtered on their way in: xml2js sees each task, assignment, resource,
 * calendar and project setting as a small document of its own, and never sees an element that is not read.
 */

import type { SAXParser } from 'sax';
import xml2js from 'xml2js';
import { Refusal } from '../../../language/notices/notices.ts';
import { LIMITS } from '../../input/limits.ts';
import { withoutPadding } from '../../input/padding.ts';
import { localName } from '../units.ts';
import { VOCABULARY } from '../vocabulary.ts';
import { Element, type Tree } from './element.ts';

/** The lists under the root, and what each is a list of. */
const LISTS = new Map([
  ['Calendars', 'Calendar'],
  ['Tasks', 'Task'],
  ['Resources', 'Resource'],
  ['Assignments', 'Assignment'],
  ['ExtendedAttributes', 'ExtendedAttribute'],
]);

/** A setting, such as StartDate, arrives as an element whose one child it is. */
export type RecordHandler = (kind: string, record: Element) => void;

export function readRecords(text: string, onRecord: RecordHandler): void {
  const parser = new xml2js.Parser({ ignoreAttrs: true, tagNameProcessors: [localName] });
  const tokenizer = (parser as unknown as { saxParser: SAXParser }).saxParser;
  const position = filterEvents(tokenizer);
  parser.on('end', (document: Record<string, Tree>) => {
    const [[kind, tree]] = Object.entries(document);
    onRecord(kind, new Element(position.depth > 2 ? tree : { [kind]: [tree] }, position.recordLine));
  });

  tokenizer.ondoctype = () => {
    throw new Refusal('xml-doctype', { line: lineOf(tokenizer) });
  };
  tokenizer.onerror = (error) => {
    throw new Refusal('xml-malformed', { line: lineOf(tokenizer), cause: error.message.split('\n')[0] });
  };
  tokenizer.ENTITIES = withForbiddenCharacters(tokenizer.ENTITIES);
  tokenizer.write(withoutPadding(text));
  if (position.depth > 0 || !position.hasRoot) throw new Refusal('xml-cut-off', { line: lineOf(tokenizer) });
}

function filterEvents(tokenizer: SAXParser) {
  const { onopentag, onclosetag, ontext, oncdata } = tokenizer;
  const position = { depth: 0, recordLine: 0, hasRoot: false };
  /** For each open element, whether xml2js is building it. */
  const built: boolean[] = [];
  let itemName: string | undefined;

  tokenizer.onopentag = (tag) => {
    const depth = ++position.depth;
    const name = localName(tag.name);
    if (depth === 1) checkRoot(name, position.hasRoot, tokenizer);
    if (depth > LIMITS.nesting) throw new Refusal('xml-too-deep', { line: lineOf(tokenizer), most: LIMITS.nesting });
    if (depth === 2) itemName = LISTS.get(name);
    position.hasRoot = true;

    const isRecord = depth === 2 ? VOCABULARY.has(name) : depth === 3 && name === itemName;
    if (isRecord) position.recordLine = tokenizer.line + 1;
    built[depth] = isRecord || (built[depth - 1] && VOCABULARY.has(name));
    if (built[depth]) onopentag(tag);
  };
  tokenizer.onclosetag = (name) => {
    if (built[position.depth]) onclosetag(name);
    position.depth--;
  };
  tokenizer.ontext = (text) => built[position.depth] && ontext(text);
  tokenizer.oncdata = (text) => built[position.depth] && oncdata(text);
  return position;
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

function checkRoot(name: string, hasRoot: boolean, tokenizer: SAXParser): void {
  if (hasRoot) throw new Refusal('xml-second-root', { line: lineOf(tokenizer) });
  if (name !== 'Project') throw new Refusal('xml-not-a-project', { root: name.slice(0, 40) });
}

/** As text, so that no locale groups its digits. */
function lineOf(tokenizer: SAXParser): string {
  return `${tokenizer.line + 1}`;
}
