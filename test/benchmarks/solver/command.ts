/** The command line as it is shipped, in a process of its own. */
import { spawnSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildScripts, ROOT } from '../../../build/bundles.ts';
import type { CostCurve } from '../../../core/crashing/model/problem.ts';

const REPORT_USAGE = `process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())));`;

export async function buildCommand(folder: string): Promise<string> {
  await buildScripts(folder, 'cjs', { cli: 'cli/main.ts' });
  // The packages that are left out of the bundle have to be found beside it.
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return join(folder, 'cli.cjs');
}

export function runCurveCommand(command: string, table: string) {
  const [tablePath, probePath] = ['tasks.csv', 'probe.cjs'].map((name) => join(dirname(command), name));
  writeFileSync(tablePath, table);
  writeFileSync(probePath, REPORT_USAGE);
  const startedAt = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', probePath, command, 'curve', tablePath, '--json'],
    {
      stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
      maxBuffer: 2 ** 30,
    },
  );
  const elapsed = (performance.now() - startedAt) / 1000;
  if (status !== 0) throw new Error(`tautline curve ended with status ${status}.`);
  const usage: NodeJS.ResourceUsage = JSON.parse(String(output[3]));
  const points: CostCurve = JSON.parse(String(output[1])).points;
  return {
    points,
    elapsed,
    seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: Math.round(usage.maxRSS / 1024),
  };
}
