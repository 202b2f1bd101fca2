import { sum } from 'd3-array';
import { canEncode, type Encoding, encodeText } from '../../../input/encodings.ts';
import { type DocumentSource, XmlElement } from './element.ts';
import type { Offsets } from './offsets.ts';

/** Text is encoded in parts of about this many characters: a whole document may not fit in one string. */
const PART_LENGTH = 1 << 20;

/** A document that is edited in place, and written in the encoding, line ends and indentation that it came in. */
export class XmlDocument {
  readonly root: XmlElement;
  private readonly source: DocumentSource;
  private readonly encoding: Encoding;

  constructor(offsets: Offsets, { encoding, bom }: Encoding) {
    const { text } = offsets;
    const { start, contentStart } = offsets.extentOf(0);
    const prefix = /^<([^\s:>/]+:)/.exec(text.slice(start, contentStart))?.[1] ?? '';
    const [, lineEnd = '', indent = ''] = /(\r\n|\n|\r)([ \t]*)$/.exec(spaceBeforeFirstChild(offsets)) ?? [];
    this.encoding = { encoding, bom };
    this.source = {
      offsets,
      prefix,
      breakAt: (depth) => lineEnd + indent.repeat(depth),
      escape: (value) => escaped(value, encoding),
      edited: false,
    };
    this.root = new XmlElement(this.source, offsets.nameOf(0), 0, text.slice(0, start), 0);
  }

  get edited(): boolean {
    return this.source.edited;
  }

  toBytes(): Uint8Array {
    const parts: Uint8Array[] = [];
    let pending = '';
    const flush = () => {
      parts.push(encodeText(pending, { ...this.encoding, bom: this.encoding.bom && parts.length === 0 }));
      pending = '';
    };
    this.root.write((text) => {
      pending += text;
      if (pending.length > PART_LENGTH) flush();
    });
    const { offsets } = this.source;
    pending += offsets.text.slice(offsets.extentOf(0).end);
    flush();
    return joined(parts);
  }
}

function spaceBeforeFirstChild(offsets: Offsets): string {
  const [first] = offsets.childrenOf(0);
  const end = first === undefined ? 0 : offsets.extentOf(first).start;
  return offsets.text.slice(Math.max(0, end - 40), end);
}

const MARKUP: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '&#13;',
  '\n': '&#10;',
  '\t': '\t',
};
const NOT_PLAIN = /[&<>]|[^ -~]/gu;
/** What XML 1.0 cannot hold, even as a reference. */
const FORBIDDEN = /[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

function escaped(text: string, encoding: string): string {
  return text.replace(NOT_PLAIN, (character) => {
    if (character in MARKUP) return MARKUP[character];
    if (FORBIDDEN.test(character)) return ' ';
    return canEncode(character, encoding) ? character : `&#${character.codePointAt(0)};`;
  });
}

function joined(parts: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(sum(parts, (part) => part.length));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
