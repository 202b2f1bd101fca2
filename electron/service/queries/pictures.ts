/** The pictures and figures of Optimise and Structure that are read from the frontier. */

import { z } from 'zod';
import { analyse } from '../../../core/crashing/analysis.ts';
import { partDetails } from '../../../core/diagram/network/part-rows.ts';
import { drawReduced } from '../../../core/diagram/steps/draw-reduced.ts';
import { drawReplay } from '../../../core/diagram/steps/draw-replay.ts';
import { drawChanges } from '../../../core/diagram/steps/draw-step.ts';
import { limitingReserves } from '../../../core/diagram/steps/reserve-list.ts';
import type { DrawnChanges } from '../../../core/diagram/steps/step-network.ts';
import { StepNetwork } from '../../../core/diagram/steps/step-network.ts';
import { Refusal } from '../../../core/language/notices/notices.ts';
import { frontierFor } from '../../../core/plans/optimisation.ts';
import { partCurveOf } from '../../../core/plans/part-curves.ts';
import { stepPlansFor } from '../../../core/plans/steps.ts';
import { NO_TARGET, planFor } from '../../../core/plans/targets.ts';
import type { Project } from '../../../core/project/project.ts';
import { withoutMilestone } from '../../../core/project/scenario.ts';
import { localeSchema, targetSchema } from '../../../core/project/schema.ts';
import type { Target } from '../../../core/project/terms.ts';
import { partIn, partsScene } from './diagram.ts';
import { defineFrontierQuery, optimisationIn, progressOf } from './optimisation.ts';
import type { Job, Workspace } from './query.ts';

const index = z.int().nonnegative();
const locale = localeSchema;

const stepNetworksOf = (_: Project): { network?: StepNetwork } => ({});

function stepNetworkIn(workspace: Workspace): StepNetwork {
  const held = workspace.derive(stepNetworksOf);
  held.network ??= new StepNetwork(optimisationIn(workspace));
  return held.network;
}

async function drawnStep(workspace: Workspace, target: Target, job: Job): Promise<DrawnChanges | undefined> {
  const plans = await stepPlansFor(optimisationIn(workspace), target, progressOf(job));
  return plans && stepNetworkIn(workspace).drawnStep(plans);
}

/** A screen asks for parts by their numbers in the network with few dummies. */
const partsAnalysis = (project: Project) => analyse(withoutMilestone(project));

export const pictureQueries = {
  /** The whole plan for the target, or the step that leads to it. Without a target, the normal network. */
  stepPicture: defineFrontierQuery(
    z.object({
      folded: z.array(index).optional(),
      opened: z.array(index).optional(),
      locale,
      target: targetSchema.optional(),
      shows: z.enum(['plan', 'step', 'reduced']),
    }),
    async (optimisation, { target = NO_TARGET, shows, ...view }, { workspace, job }) => {
      await frontierFor(optimisation, { kind: 'curve' }, progressOf(job));
      const network = stepNetworkIn(workspace);
      const drawn =
        shows === 'plan'
          ? network.drawnPlan(await planFor(optimisation, target, progressOf(job)))
          : await drawnStep(workspace, target, job);
      const isReduced = shows === 'reduced' && drawn?.cut !== undefined;
      const diagram = await (isReduced && drawn.cut
        ? drawReduced(network, drawn, drawn.cut, view.locale)
        : drawChanges(network, drawn, view, view.locale));
      return {
        diagram,
        isReduced,

        reserves: drawn ? limitingReserves(drawn, view.locale) : [],
      };
    },
  ),

  reserveReplay: defineFrontierQuery(
    z.object({ locale, target: targetSchema, subnetwork: index, move: index }),
    async (_, view, { workspace, job }) => {
      const drawn = await drawnStep(workspace, view.target, job);
      // The question was about the revision before an edit.
      if (!drawn?.cut?.reserveSubnetworks[view.subnetwork]) throw new Refusal('job-cancelled');
      return drawReplay(stepNetworkIn(workspace), drawn.scene, drawn.cut, view, view.locale);
    },
  ),

  part: defineFrontierQuery(z.object({ locale, part: index }), async (_, args, { workspace, job }) => {
    const solved = optimisationIn(workspace, job, withoutMilestone(workspace.project));
    const [shown, scene] = [workspace.derive(partsAnalysis), workspace.derive(partsScene)];
    const part = partIn(scene, args.part);
    return partDetails(scene, part, await partCurveOf(solved, shown, part, progressOf(job)), args.locale);
  }),
};
