import { modelOf } from '../../../core/crashing/model/model.ts';
import { decompose } from '../../../core/decomposition/decompose.ts';
import { sceneOf } from '../../../core/diagram/network/scene.ts';
import { StepNetwork } from '../../../core/diagram/steps/step-network.ts';
import { readProject } from '../../../core/formats/read.ts';
import { frontierFor, optimisationOf } from '../../../core/plans/optimisation.ts';
import { stepPlansOf } from '../../../core/plans/steps.ts';
import type { Project } from '../../../core/project/project.ts';
import { seeded } from '../../support/random.ts';

export const HEADER = 'id,name,duration,predecessors,cost,options';

export async function stageFrom(bytes: Uint8Array, fileName = 'tasks.csv') {
  const optimisation = optimisationOf(await readProject(bytes, { fileName }));
  const plans = [...stepPlansOf(optimisation, await frontierFor(optimisation, { kind: 'curve' }))];
  const network = new StepNetwork(optimisation);
  return {
    optimisation,
    network,
    scene: network.scene,
    count: plans.length,
    stepAt: (index) => network.drawnStep(plans[index]),
  };
}

export function normalScene(project: Project) {
  const model = modelOf(project);
  return sceneOf({ ...model, decomposition: decompose(model.synthesis.network) });
}

export const stageOf = (rows: string[]) => stageFrom(new TextEncoder().encode([HEADER, ...rows].join('\n')));

const WORDS = ['Pour', 'the', 'footings', 'Монтаж', 'WWW', 'металлоконструкций', '屋面防水', 'and', 'commissioning'];

/** Tasks with names of every length, each of which can lose up to half its days. */
export function randomRows(seed: number, tasks: number, { reach = 6, lags = 0 } = {}): string[] {
  const random = seeded(seed);
  return Array.from({ length: tasks }, (_, index) => {
    const earlier = Array.from({ length: index && random.between(1, 2) }, () =>
      random.between(Math.max(1, index - reach), index),
    );
    const links = [...new Set(earlier)].map((id) => (random.chance(lags) ? `${id}SS+${random.between(1, 3)}` : id));
    const name = Array.from({ length: random.between(1, 6) }, () => random.pick(WORDS)).join(' ');
    const days = random.between(2, 12);
    return [index + 1, name, days, links.join(';'), 0, `${Math.ceil(days / 2)}:${random.between(1, 60) * 10}`].join();
  });
}

/** One step shortens A and E and gives a day back to C. */
export const BRIDGE = ['A,A,4,,0,1:9', 'B,B,6,,0,3:12', 'C,C,3,A,0,2:1', 'D,D,6,A,0,3:12', 'E,E,4,B;C,0,1:9'];
