import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { applyEdit } from '../../../../core/editing/apply-edit.ts';
import { writeProjectXml } from '../../../../core/formats/mspdi/write/write.ts';
import { bytesOf, read, shorten, textOf } from './support/exports.ts';
import { TWO_TASKS } from './support/plans.ts';

const PLAIN = TWO_TASKS.replace('Task 2', 'Кровля');
const declaring = (text: string, encoding: string) =>
  iconv.encode(text.replace('UTF-8', encoding), encoding, { addBOM: encoding.startsWith('utf') });

/** Ways to store one document. Each must give the plain export, stored in the same way. */
const SPELLINGS: Record<string, (text: string) => Uint8Array> = {
  'a byte-order mark': (text) => declaring(text, 'utf-8'),
  'UTF-16, little end first': (text) => declaring(text, 'utf-16le'),
  'UTF-16, big end first': (text) => declaring(text, 'utf-16be'),
  'windows-1251': (text) => declaring(text, 'windows-1251'),
  GB18030: (text) => declaring(text, 'gb18030'),
  'Windows line ends': (text) => bytesOf(text.replaceAll('\n', '\r\n')),
  'old Mac line ends': (text) => bytesOf(text.replaceAll('\n', '\r')),
  'one line': (text) => bytesOf(text.replace(/\n\t*/g, '')),
  'spaces for tabs': (text) => bytesOf(text.replaceAll('\t', '  ')),
  'a namespace prefix': (text) => bytesOf(text.replace(/<(\/?)(?=\w)/g, '<$1ms:').replace('xmlns', 'xmlns:ms')),
  CDATA: (text) => bytesOf(text.replace(/<(Name|TaskUID)>(.*)</g, '<$1><![CDATA[$2]]><')),
  comments: (text) => bytesOf(text.replaceAll('<Duration>', '<!-- <Duration>😀</Duration> --><Duration>')),
  'forbidden references and zeros at the end': (text) =>
    bytesOf(`${text.replaceAll('<Duration>', '<Notes>&#11;</Notes><Duration>')}\0\0`),
  attributes: (text) =>
    bytesOf(text.replace(/<(Task|Duration)>/g, '<$1 note="a > b" >').replaceAll('</Task>', '</Task >')),
};

function crashed(original: Uint8Array): Uint8Array {
  return writeProjectXml({ project: read(original), original, plan: [shorten(read(original), '1', 24, 5)] }).bytes;
}

function renamed(original: Uint8Array, name: string): Uint8Array {
  const project = applyEdit(read(original), { kind: 'changeTasks', changes: [{ uid: '1', name }] });
  return writeProjectXml({ project, original }).bytes;
}

describe.each(Object.entries(SPELLINGS))('a file with %s', (_, spell) => {
  it('comes back byte for byte when nothing has changed', () => {
    const original = spell(PLAIN);
    expect(writeProjectXml({ project: read(original), original })).toEqual({
      bytes: original,
      changes: [],
      findings: [],
    });
  });

  it('is written the same way under a plan', () => {
    expect(Buffer.from(crashed(spell(PLAIN))).toString('latin1')).toBe(
      Buffer.from(spell(textOf(crashed(bytesOf(PLAIN))))).toString('latin1'),
    );
  });
});

describe('text that is written', () => {
  it.each(['<script>&amp;]]>"\'', '=1+1', 'Two\nlines', '屋根 😀'])('comes back as the text %j', (name) => {
    expect(read(renamed(bytesOf(PLAIN), name)).tasks[0].name).toBe(name);
  });

  it('uses references for the characters that the code page lacks', () => {
    const bytes = renamed(declaring(PLAIN, 'windows-1251'), 'Стена é😀');
    expect(iconv.decode(bytes, 'windows-1251')).toContain('<Name>Стена &#233;&#128512;</Name>');
  });

  it('has a space for each character that XML cannot hold', () => {
    expect(read(renamed(bytesOf(PLAIN), 'a\u0000b\ud800c')).tasks[0].name).toBe('a b c');
  });

  it('fills an element that closed itself', () => {
    expect(textOf(renamed(bytesOf(PLAIN.replace('<Name>Task 1</Name>', '<Name />')), 'Walls'))).toBe(
      PLAIN.replace('Task 1', 'Walls'),
    );
  });
});
