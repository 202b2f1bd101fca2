import { describe, expect, it } from 'vitest';
import { PROJECT_EXTENSIONS } from '../../core/formats/input/extensions.ts';
import { readAnyFormat } from '../../core/formats/read.ts';
import { ALL_FORMATS, WRITABLE_FORMATS, writeProjectAs } from '../../core/formats/registry.ts';
import { shorten } from './mspdi/write/support/exports.ts';
import { read, WORKDAY } from './support/tables.ts';

describe('the registry of formats', () => {
  it('has an entry for every extension that the file pickers offer', () => {
    expect(new Set(ALL_FORMATS.flatMap(({ extensions }) => extensions))).toEqual(new Set(PROJECT_EXTENSIONS));
  });

  it.each(WRITABLE_FORMATS)('writes a plan as %s, and knows the result under any name', async (format) => {
    const project = await read('id,name,duration,predecessors,cost\n1,Dig,5,,100\n2,Pour,3,1,200');
    const { bytes } = await writeProjectAs(format, { project, plan: [shorten(project, '1', 16, 50)] });
    const { project: again, original } = await readAnyFormat(bytes, { fileName: 'plan.mpp' });
    expect(again.tasks.map(({ duration, cost }) => [duration.seconds / WORKDAY, cost])).toEqual([
      [2, 150],
      [3, 200],
    ]);
    expect(original).toBe(bytes);
  });
});
