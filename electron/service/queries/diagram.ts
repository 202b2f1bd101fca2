import { z } from 'zod';
import { modelOf } from '../../../core/crashing/model/model.ts';
import { decompose } from '../../../core/decomposition/decompose.ts';
import { countsOf, dummyAccounts, redundantPairs } from '../../../core/diagram/network/account.ts';
import { arrowSheet } from '../../../core/diagram/network/arrow-sheet.ts';
import { drawNetwork, FORMS } from '../../../core/diagram/network/draw-network.ts';
import { partDetails, partRows } from '../../../core/diagram/network/part-rows.ts';
import { arcsOfTasks, type Scene, sceneOf } from '../../../core/diagram/network/scene.ts';
import { drawReduced } from '../../../core/diagram/steps/draw-reduced.ts';
import { drawReplay } from '../../../core/diagram/steps/draw-replay.ts';
import { drawStep } from '../../../core/diagram/steps/draw-step.ts';
import { limitingReserves } from '../../../core/diagram/steps/reserve-list.ts';
import { Stage } from '../../../core/diagram/steps/stage.ts';
import { writeTable } from '../../../core/formats/tables/sheet/write-table.ts';
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { Project } from '../../../core/project/project.ts';
import { localeSchema as locale } from '../../../core/project/schema.ts';
import { analysisOf } from './analysis.ts';
import { defineQuery, type Job, type Workspace } from './query.ts';

const MOST_DUMMIES_LISTED = 100;

const index = z.int().nonnegative();
const folds = { folded: z.array(index).optional(), opened: z.array(index).optional() };
const variant = z.object({ simple: z.boolean().optional() });

const filter = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('all') }),
  z.object({ kind: z.literal('critical') }),
  z.object({ kind: z.literal('near-critical'), days: z.number().nonnegative() }),
  z.object({ kind: z.literal('neighbourhood'), tasks: z.array(z.string()) }),
]);

const networkView = variant.extend({
  ...folds,
  locale,
  form: z.enum(FORMS).optional(),
  times: z.boolean().optional(),
  filter: filter.optional(),
  /** Tasks that must be drawn. */
  reveal: z.array(z.string()).optional(),
  root: index.optional(),
});

function sceneFrom(project: Project, simple: boolean): Scene {
  const model = modelOf(project, { simple });
  return sceneOf({ ...model, decomposition: decompose(model.synthesis.network) });
}

const usualScene = (project: Project) => sceneFrom(project, false);
const simpleScene = (project: Project) => sceneFrom(project, true);
const shelfOf = (_: Project): { stage?: Stage } => ({});

/** Needs no solution, so a network shows while a curve may still be far off. */
function unsolved(workspace: Workspace, { simple }: z.infer<typeof variant>): Scene {
  return workspace.derive(simple ? simpleScene : usualScene);
}

function solved(workspace: Workspace, job: Job): Stage {
  const { solution, ...model } = analysisOf(workspace, job);
  const shelf = workspace.derive(shelfOf);
  shelf.stage ??= new Stage(sceneOf({ ...model, decomposition: solution.decomposition }), solution);
  return shelf.stage;
}

/** A screen may still name a part of the revision before an edit. */
const partIn = ({ decomposition }: Scene, part = Infinity) => Math.min(part, decomposition.root);

function networkDiagram(workspace: Workspace, { reveal = [], ...view }: z.infer<typeof networkView>) {
  const scene = unsolved(workspace, view);
  return drawNetwork(
    scene,
    { ...view, root: partIn(scene, view.root), focus: arcsOfTasks(scene, reveal) },
    view.locale,
  );
}

export const diagramQueries = {
  network: defineQuery(networkView, networkDiagram),

  /** With `arc`, that dummy alone is accounted for. */
  networkAccount: defineQuery(variant.extend({ arc: index.optional() }), (workspace, args) => {
    const scene = unsolved(workspace, args);
    const dummies = dummyAccounts(scene).filter(({ arc }) => args.arc === undefined || arc === args.arc);
    return {
      counts: countsOf(scene),
      redundant: redundantPairs(scene),
      dummies: dummies.slice(0, MOST_DUMMIES_LISTED),
    };
  }),

  parts: defineQuery(z.object({ locale, open: z.array(index), closed: z.array(index) }), (workspace, args) =>
    partRows(unsolved(workspace, {}), args, args.locale),
  ),

  part: defineQuery(z.object({ locale, part: index }), (workspace, args, job) => {
    const { scene, solution } = solved(workspace, job);
    return partDetails(scene, solution, partIn(scene, args.part), args.locale);
  }),

  stepPicture: defineQuery(
    z.object({
      ...folds,
      locale,
      step: index.nullable(),
      shortening: z.number().positive().optional(),
      reduced: z.boolean(),
    }),
    async (workspace, view, job) => {
      const stage = solved(workspace, job);
      const { step, reduced } = view;
      const diagram = await (reduced ? drawReduced(stage, step ?? 0, view.locale) : drawStep(stage, view, view.locale));
      return { diagram, reserves: step === null ? [] : limitingReserves(stage.stepAt(step), view.locale) };
    },
  ),

  reserveReplay: defineQuery(
    z.object({ locale, step: index, subnetwork: index, move: index }),
    (workspace, view, job) => {
      const stage = solved(workspace, job);
      // The question was about the revision before an edit.
      if (!stage.stepAt(view.step).explanation.reserveSubnetworks[view.subnetwork]) throw new Refusal('job-cancelled');
      return drawReplay(stage, view, view.locale);
    },
  ),
};

export const diagramDocuments = {
  /** The page paints what it shows, since only a page can turn SVG into pixels, and sends it here to be saved. */
  networkPicture: defineQuery(
    z.object({ format: z.enum(['svg', 'png']), bytes: z.instanceof(Uint8Array) }),
    ({ project }, { format, bytes }) => ({ fileName: `${project.name}.${format}`, bytes }),
  ),

  networkTable: defineQuery(variant.extend({ format: z.enum(['csv', 'xlsx']) }), async (workspace, args) => ({
    fileName: `${workspace.project.name}.${args.format}`,
    bytes: await writeTable([arrowSheet(unsolved(workspace, args))], args.format),
  })),
};
