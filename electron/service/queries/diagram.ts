import { z } from 'zod';
import { modelOf } from '../../../core/crashing/model/model.ts';
import { decompose } from '../../../core/decomposition/decompose.ts';
import { reductionsOf } from '../../../core/decomposition/reductions.ts';
import { countsOf, dummyAccounts, redundantPairs } from '../../../core/diagram/network/account.ts';
import { arrowSheet } from '../../../core/diagram/network/arrow-sheet.ts';
import { drawNetwork, FORMS } from '../../../core/diagram/network/draw-network.ts';
import { UNFOLDED } from '../../../core/diagram/network/folding.ts';
import { partRows } from '../../../core/diagram/network/part-rows.ts';
import { arcsOfTasks, type Scene, sceneOf } from '../../../core/diagram/network/scene.ts';
import { writeTable } from '../../../core/formats/tables/sheet/write-table.ts';
import type { Project } from '../../../core/project/project.ts';
import { withoutMilestone } from '../../../core/project/scenario.ts';
import { localeSchema as locale } from '../../../core/project/schema.ts';
import { defineQuery, type Workspace } from './query.ts';

const MOST_DUMMIES_LISTED = 100;

const index = z.int().nonnegative();
const partKeys = z.array(z.string()).optional();
export const folds = { folded: partKeys, opened: partKeys };
const unfolded = z.enum(UNFOLDED);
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
  unfolded: unfolded.optional(),
});

function sceneFrom(project: Project, simple: boolean): Scene {
  const model = modelOf(project, { simple });
  return sceneOf({ ...model, decomposition: decompose(model.synthesis.network) });
}

const usualScene = (project: Project) => sceneFrom(project, false);
const wholeScene = (project: Project) => usualScene(withoutMilestone(project));
const simpleScene = (project: Project) => sceneFrom(project, true);

/** Needs no solution, so a network shows while a curve may still be far off. */
function unsolved(workspace: Workspace, { simple }: z.infer<typeof variant>): Scene {
  return workspace.derive(simple ? simpleScene : usualScene);
}

/** Structure is about the whole project, whatever milestone the plans aim at. */
function partsScene(workspace: Workspace): Scene {
  return workspace.derive(workspace.project.terms.milestone === undefined ? usualScene : wholeScene);
}

/** A screen may still name a part of the revision before an edit. */
export const partIn = ({ decomposition }: Scene, part = Infinity) => Math.min(part, decomposition.root);

function networkDiagram(workspace: Workspace, { reveal = [], ...view }: z.infer<typeof networkView>) {
  const scene = view.root === undefined ? unsolved(workspace, view) : partsScene(workspace);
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

  parts: defineQuery(z.object({ ...folds, locale, unfolded, extended: partKeys }), (workspace, args) =>
    partRows(partsScene(workspace), args, args.locale),
  ),

  reductions: defineQuery(z.object({}), (workspace) => {
    const { network, decomposition } = partsScene(workspace);
    return reductionsOf(network, decomposition);
  }),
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
