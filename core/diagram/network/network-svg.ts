import { decompose } from '../../decomposition/decompose.ts';
import type { Locale } from '../../language/locale.ts';
import { diagramSvg } from '../paint/svg.ts';
import { drawNetwork, type NetworkView } from './draw-network.ts';
import type { Budget } from './excerpt.ts';
import { type Synthesised, sceneOf } from './scene.ts';

/** A file is read at leisure, so it holds more than a screen does. */
const FILE_BUDGET: Budget = { whole: 3000, core: 1200, excerpt: 800 };

export async function networkSvg(
  model: Synthesised,
  view: NetworkView,
  locale: Locale,
  budget = FILE_BUDGET,
): Promise<string> {
  const scene = sceneOf({ ...model, decomposition: decompose(model.synthesis.network) });
  return diagramSvg(await drawNetwork(scene, view, locale, budget), model.project.name, locale);
}
