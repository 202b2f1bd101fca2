import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { writeProjectXml } from '../../../../core/formats/mspdi/write/write.ts';
import { casePath, hasCases, readCase } from '../../../support/shared.ts';
import { expectFaithfulExport, randomPlan, read } from './support/exports.ts';

const files = hasCases
  ? readdirSync(casePath('mspdi'), { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.xml'))
  : [];

describe.skipIf(!hasCases)('exporting files from outside', () => {
  it.each(files.sort())('%s comes back whole, and keeps its relations under a plan', { timeout: 60_000 }, (file) => {
    const original = readCase(`mspdi/${file}`);
    const project = read(original);
    expect(Buffer.compare(writeProjectXml({ project, original }).bytes, original)).toBe(0);
    expectFaithfulExport(original, project, randomPlan(project, 1));
  });
});
