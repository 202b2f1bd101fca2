import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { plainFileName, withExtension, writeWhole } from '../../../electron/service/saved-file.ts';
import { scratchFolder } from '../../support/scratch.ts';

test.each([
  ['План 2.1.xml', 'План 2.1.xml'],
  ['../../up/a:b?.xml', 'up a b.xml'],
  ['C:\\Windows\\x.pdf', 'C Windows x.pdf'],
  ['???.csv', 'Tautline.csv'],
  [`${'я'.repeat(300)}.svg`, `${'я'.repeat(100)}.svg`],
])('%s is offered as a plain file name', (name, plain) => {
  expect(plainFileName(name)).toBe(plain);
});

test('a file is replaced whole', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'plan.xml'), 'the old and longer text');
  await writeWhole(join(folder, 'plan.xml'), Buffer.from('new'));
  expect(readFileSync(join(folder, 'plan.xml'), 'utf8')).toBe('new');
  expect(readdirSync(folder)).toEqual(['plan.xml']);
});

test.skipIf(process.platform === 'win32')('a private file stays private, and a link to it stays a link', async () => {
  const [file, link] = [join(scratchFolder(), 'plan.xml'), join(scratchFolder(), 'link.xml')];
  writeFileSync(file, 'old', { mode: 0o600 });
  symlinkSync(file, link);
  await writeWhole(link, Buffer.from('new'));
  expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual(['new', 0o600]);
});

test('a name typed without its extension gets one, unless that would replace a file unasked', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'taken.pdf'), '');
  const saved = ['report', 'report.txt', 'taken', 'plan 24.12'].map((name) =>
    withExtension(join(folder, name), '.pdf'),
  );
  expect(saved).toEqual(['report.pdf', 'report.txt', 'taken', 'plan 24.12.pdf'].map((name) => join(folder, name)));
});

test('a write that fails says so and leaves nothing behind', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'taken'));
  await expect(writeWhole(join(folder, 'taken'), Buffer.from('new'))).rejects.toMatchObject({
    code: 'storage-unwritable',
  });
  expect(readdirSync(folder)).toEqual(['taken']);
});
