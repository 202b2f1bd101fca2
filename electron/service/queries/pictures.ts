/** The pictures and figures of Optimise and Structure that are read from the frontier. */

import { z } from 'zod';
import { partDetails } from '../../../core/diagram/network/part-rows.ts';
import { drawReduced } from '../../../core/diagram/steps/draw-reduced.ts';
import { drawReplay } from '../../../core/diagram/steps/draw-replay.ts';
import { drawChanges } from '../../../core/diagram/steps/draw-step.ts';
import { limitingReserves } from '../../../core/diagram/steps/reserve-list.ts';
import type { DrawnChanges } from '../../../core/diagram/steps/step-network.ts';
import { StepNetwork } from '../../../core/diagram/steps/step-network.ts';
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { Optimisation } from '../../../core/plans/optimisation.ts';
import { frontierFor } from '../../../core/plans/optimisation.ts';
import { partCurveOf } from '../../../core/plans/part-curves.ts';
import { NO_TARGET } from '../../../core/plans/targets.ts';
import { remembered } from '../../../core/project/remembered.ts';
import { withoutMilestone } from '../../../core/project/scenario.ts';
import { localeSchema, targetSchema } from '../../../core/project/schema.ts';
import type { Target } from '../../../core/project/terms.ts';
import { folds, partIn } from './diagram.ts';
import { chosenPlan, chosenStep, defineFrontierQuery, optimisationIn, searchOf } from './optimisation.ts';
import type { Job } from './query.ts';

const index = z.int().nonnegative();
const locale = localeSchema;

const stepNetworkOf = remembered((optimisation: Optimisation) => new StepNetwork(optimisation));

async function drawnStep(optimisation: Optimisation, target: Target, job: Job): Promise<DrawnChanges | undefined> {
  const plans = await chosenStep(optimisation, target, job);
  return plans && stepNetworkOf(optimisation).drawnStep(plans);
}

export const pictureQueries = {
  /** The whole plan for the target, or the step that leads to it. Without a target, the normal network. */
  stepPicture: defineFrontierQuery(
    z.object({
      ...folds,
      locale,
      target: targetSchema.optional(),
      shows: z.enum(['plan', 'step', 'reduced']),
    }),
    async (optimisation, { target = NO_TARGET, shows, ...view }, { job }) => {
      await frontierFor(optimisation, { kind: 'curve' }, searchOf(job, optimisation));
      const network = stepNetworkOf(optimisation);
      const drawn =
        shows === 'plan'
          ? network.drawnPlan(await chosenPlan(optimisation, target, job))
          : await drawnStep(optimisation, target, job);
      const cut = shows === 'reduced' ? drawn?.cut : undefined;
      const diagram = await (drawn && cut
        ? drawReduced(network, drawn, cut, view.locale)
        : drawChanges(network, drawn, view, view.locale));
      return {
        diagram,
        isReduced: cut !== undefined,

        reserves: drawn ? limitingReserves(drawn, view.locale) : [],
      };
    },
  ),

  reserveReplay: defineFrontierQuery(
    z.object({ locale, target: targetSchema, subnetwork: index, move: index }),
    async (optimisation, view, { job }) => {
      const drawn = await drawnStep(optimisation, view.target, job);
      // The question was about the revision before an edit.
      if (!drawn?.cut?.reserveSubnetworks[view.subnetwork]) throw new Refusal('job-cancelled');
      return drawReplay(stepNetworkOf(optimisation), drawn.scene, drawn.cut, view, view.locale);
    },
  ),

  part: defineFrontierQuery(z.object({ locale, part: index }), async (_, args, { workspace, job }) => {
    const solved = optimisationIn(workspace, job, withoutMilestone(workspace.project));
    const { model, scene } = stepNetworkOf(solved);
    const part = partIn(scene, args.part);
    const curve = await partCurveOf(solved, model, scene.decomposition, part, searchOf(job, solved));
    return partDetails(scene, part, curve, args.locale);
  }),
};
