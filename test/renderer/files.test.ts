import { expect, test } from 'vitest';
import { LIMITS } from '../../core/formats/input/limits.ts';
import { readFile } from '../../renderer/service/files.ts';

const unreadable = (size: number) =>
  ({ name: 'Plan.xml', size, arrayBuffer: () => Promise.reject(new DOMException('', 'NotReadableError')) }) as File;

test('a file that another program has locked is refused by name', async () => {
  await expect(readFile(unreadable(10))).rejects.toMatchObject({ code: 'file-unopened', params: { path: 'Plan.xml' } });
});

test('a file over the limit is refused without being read', async () => {
  await expect(readFile(unreadable(LIMITS.bytes + 1))).rejects.toMatchObject({ code: 'file-too-large' });
});
