import type { CrashProblem } from '../../../../core/crashing/model/problem.ts';

/** The least cost of reaching the goal by `deadline`, in CPLEX LP format. Times are counted in `unit`s. */
export function linearProgram(problem: CrashProblem, deadline: number, { unit = 1, finishBy = Infinity } = {}): string {
  const { network, curves, goal = network.events - 1 } = problem;
  const costs = ['0 t0'];
  const rows = [`t${goal} <= ${deadline / unit}`];
  const bounds = Array.from({ length: network.events }, (_, event) => (event === 0 ? 't0 = 0' : `t${event} free`));
  if (finishBy < Infinity) rows.push(`t${network.events - 1} <= ${finishBy / unit}`);
  for (const { event, time } of network.latest) rows.push(`t${event} <= ${time / unit}`);

  network.arcs.forEach((arc, index) => {
    const curve = curves[index] ?? [];
    const savings = curve.slice(1).map((corner, at) => {
      const length = (curve[at].duration - corner.duration) / unit;
      costs.push(`${(corner.cost - curve[at].cost) / length} s${index}_${at}`);
      bounds.push(`0 <= s${index}_${at} <= ${length}`);
      return ` + s${index}_${at}`;
    });
    const relation = arc.kind === 'task' && arc.contiguous ? '=' : '>=';
    rows.push(`t${arc.to} - t${arc.from}${savings.join('')} ${relation} ${arc.duration / unit}`);
  });
  const named = rows.map((row, index) => `r${index}: ${row}`);
  return ['Minimize', costs.join('\n+ '), 'Subject To', named.join('\n'), 'Bounds', bounds.join('\n'), 'End'].join(
    '\n',
  );
}
