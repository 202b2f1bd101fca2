import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { canEncode, decodeText, encodeText } from '../../../core/formats/input/encodings.ts';
import { bytesOf, read, refusalOf } from '../support/tables.ts';

const table = (names) => `id,name,duration\r\n${names.map((name, at) => `${at + 1},${name},5\r\n`).join('')}`;
const RUSSIAN_NAMES = ['Котлован', 'Монтаж кровли'];

describe('text', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be'])(
    'in %s is read with or without a mark, and written back the same',
    (encoding) => {
      for (const bom of [true, false]) {
        const text = table([...RUSSIAN_NAMES, '検査 🏗']);
        const bytes = new Uint8Array(iconv.encode(text, encoding, { addBOM: bom }));
        expect(decodeText(bytes)).toEqual({ text, encoding, bom });
        expect(encodeText(text, { encoding, bom })).toEqual(bytes);
      }
    },
  );

  it.each([
    ['windows-1251', 'Кровля'],
    ['windows-1252', 'Café €'],
    ['gb18030', '基础施工'],
  ])('in %s follows its XML declaration', (encoding, name) => {
    const text = `<?xml version="1.0" encoding="${encoding.toUpperCase()}"?><Name>${name}</Name>`;
    expect(decodeText(iconv.encode(text, encoding))).toEqual({ text, encoding, bom: false });
  });

  it('that an editor saved again as UTF-8 is read so, whatever it declares', () => {
    const text = '<?xml version="1.0" encoding="windows-1251"?><Name>Кровля</Name>';
    expect(decodeText(bytesOf(text))).toEqual({ text, encoding: 'utf-8', bom: false });
  });

  it.each([
    ['windows-1251', RUSSIAN_NAMES],
    ['windows-1251', ['КОТЛОВАН', 'МОНТАЖ КРОВЛИ']],
    ['windows-1251', ['Сдача']],
    ['cp866', RUSSIAN_NAMES],
    ['koi8-r', RUSSIAN_NAMES],
    ['windows-1252', ['Excavación', 'Größe prüfen', 'Fundação – 5 €']],
    ['windows-1250', ['Wykop pod ławy', 'Ściany nośne']],
    ['macintosh', ['Démolition', 'Gründung']],
    ['gb18030', ['基础施工', '主体结构']],
    ['shift_jis', ['基礎工事', 'コンクリート']],
    ['euc-kr', ['기초 공사', '지붕']],
    ['big5', ['基礎施工', '主體結構']],
  ])('in %s is recognised by its letters: %s', (encoding, names) => {
    const text = table(names);
    expect(decodeText(iconv.encode(text, encoding))).toEqual({ text, encoding, bom: false, guessed: true });
  });

  it('whose code page is guessed gets a warning, unless the user names it', async () => {
    const bytes = iconv.encode(table(RUSSIAN_NAMES), 'windows-1251');
    expect((await read(bytes)).findings).toEqual([
      { level: 'warning', code: 'encoding-guessed', params: { encoding: 'windows-1251', sample: 'Котлован' } },
    ]);
    const chosen = await read(bytes, { encoding: 'windows-1252' });
    expect([chosen.tasks[0].name, chosen.findings]).toEqual(['Êîòëîâàí', []]);
    expect((await refusalOf(read(bytes, { encoding: 'klingon' }))).code).toBe('encoding-unknown');
  });

  it('in UTF-8 with a spoilt byte is refused at its line', async () => {
    const bytes = bytesOf(table(RUSSIAN_NAMES));
    bytes[bytes.length - 6] = 0xff;
    expect(await refusalOf(read(bytes))).toMatchObject({ code: 'encoding-damaged', params: { line: 3 } });
  });

  it('says which characters a code page lacks', () => {
    expect([canEncode('Ж', 'windows-1251'), canEncode('Ж', 'windows-1252')]).toEqual([true, false]);
  });
});
