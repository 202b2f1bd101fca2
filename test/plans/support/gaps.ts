import { optimisationOf } from '../../../core/plans/optimisation.ts';
import type { Project } from '../../../core/project/project.ts';
import { answerTo } from './answers.ts';
import { exhaustiveSearch } from './exhaustive.ts';
import { WORKDAY } from './projects.ts';

export interface Gap {
  deadline: number;
  least: number;
  /** Absent where the target was refused. */
  plan?: Awaited<ReturnType<typeof answerTo>>;
}

/** Our plan beside the true least cost, for every whole day that the project can gain. */
export async function gapsOf(project: Project): Promise<Gap[]> {
  const daily = { ...project, terms: { ...project.terms, unit: 'day' as const } };
  const optimisation = optimisationOf(daily);
  const { costBy, shortest } = exhaustiveSearch(daily);
  const normal = await answerTo(optimisation, { kind: 'duration', duration: Infinity });
  const gaps: Gap[] = [];
  for (let deadline = normal.duration - WORKDAY; deadline >= shortest; deadline -= WORKDAY) {
    const plan = await answerTo(optimisation, { kind: 'duration', duration: deadline }).catch((error) => {
      if (error.code !== 'target-too-soon') throw error;
      return undefined;
    });
    gaps.push({ deadline, least: costBy(deadline), plan });
  }
  return gaps;
}
