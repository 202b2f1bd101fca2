/** Time to export, against size. Ten times the tasks should take about ten times as long. Other sizes may be given as arguments. */

import { HOUR } from '../../core/calendar/time.ts';
import { readProjectXml } from '../../core/formats/mspdi/read/read.ts';
import { writeProjectXml } from '../../core/formats/mspdi/write/write.ts';
import { emptyProject, type Project } from '../../core/project/project.ts';
import type { Task } from '../../core/project/task.ts';
import { seeded } from '../support/random.ts';

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000];
const STAGES = 200;

/** Stages of parallel tasks, each after two tasks of the stage before. */
function projectOf(size: number): Project {
  const random = seeded(size);
  const width = Math.ceil(size / STAGES);
  const tasks = Array.from({ length: size }, (_, index): Task => {
    const stageStart = index - (index % width);
    const sources = new Set(stageStart === 0 ? [] : [0, 1].map(() => stageStart - random.between(0, width - 1)));
    const links = Array.from(sources, (from) => ({ from: `${from}`, type: 'FS' as const }));
    const duration = { seconds: random.between(2, 10) * 8 * HOUR, unit: 'day' } as const;
    return {
      uid: `${index + 1}`,
      id: `${index + 1}`,
      name: `Task ${index + 1}`,
      level: 1,
      duration,
      links,
      cost: 1000,
    };
  });
  return { ...emptyProject('Benchmark'), tasks };
}

function timed<Result>(work: () => Result): [Result, seconds: string] {
  globalThis.gc?.();
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, ((user + system) / 1e6).toFixed(1)];
}

console.log('| Tasks | File, MB | New document, s | Reading it, s | Editing it for a plan, s |');
console.log('|--:|--:|--:|--:|--:|');
for (const size of SIZES) {
  const table = projectOf(size);
  const [{ bytes: original }, writing] = timed(() => writeProjectXml({ project: table }));
  const [project, reading] = timed(() => readProjectXml(new TextDecoder().decode(original), 'Benchmark'));
  const plan = project.tasks
    .filter((_, index) => index % 3 === 0)
    .map(({ uid, duration: { seconds } }) => ({
      kind: 'duration' as const,
      uid,
      from: seconds,
      to: seconds - 8 * HOUR,
      cost: 100,
    }));
  const [, editing] = timed(() => writeProjectXml({ project, original, plan }));
  console.log(`| ${size} | ${(original.length / 2 ** 20).toFixed(0)} | ${writing} | ${reading} | ${editing} |`);
}
