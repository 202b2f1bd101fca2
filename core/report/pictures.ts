/** The Gantt chart and the network, cut into pieces that each fit a page and can still be read. */

import { ganttSvg } from '../charts/gantt-svg.ts';
import { modelOf } from '../crashing/model/model.ts';
import { networkSvg } from '../diagram/network/network-svg.ts';
import { translator } from '../language/messages.ts';
import { outlineOf } from '../project/outline.ts';
import type { Decision } from './decision.ts';
import { html, Markup } from './html.ts';
import { REPORT } from './messages.ts';

const ROWS_A_PAGE = 30;
const MOST_ROWS = 4 * ROWS_A_PAGE;

const NETWORK_BUDGET = { whole: 200, core: 160, excerpt: 120 };
/** At this width across a page, the network's labels are about six points. */
const STRIP_WIDTH = 1560;
const STRIP_OVERLAP = 110;
const PAGE_WIDTH = 1040;
const PAGE_SHAPE = PAGE_WIDTH / 640;

export function ganttPages(decision: Decision): Markup {
  const { optimisation, plan, project, schedule, locale } = decision;
  const rows = rowsToShow(decision);
  const pages = Array.from({ length: Math.ceil(rows.length / ROWS_A_PAGE) }, (_, page) =>
    rows.slice(page * ROWS_A_PAGE, (page + 1) * ROWS_A_PAGE),
  );
  const { length } = project.tasks;
  const note =
    rows.length < length &&
    html`<p class="muted">${translator(REPORT, locale)('someRows', { shown: rows.length, count: length })}</p>`;
  return html`${note}${pages.map((indexes) => html`<figure>${new Markup(ganttSvg({ changes: plan.changes, project, schedule }, optimisation.schedule, indexes, locale))}</figure>`)}`;
}

/** A task comes with the summaries over it, or it would seem to belong to another. */
function rowsToShow({ plan, project, schedule }: Decision): number[] {
  const { tasks } = project;
  const all = tasks.map((_, index) => index);
  if (all.length <= MOST_ROWS) return all;
  const shortened = new Set(plan.changes.map(({ uid }) => uid));
  const wanted = [
    all.filter((index) => shortened.has(tasks[index].uid)),
    all.filter((index) => tasks[index].level === 1),
    all.filter((index) => schedule.tasks[index].critical),
  ];
  const { parent } = outlineOf(tasks);
  const shown = new Set<number>();
  for (const index of wanted.flat()) {
    const added: number[] = [];
    for (let at = index; at >= 0 && !shown.has(at); at = parent[at]) added.push(at);
    if (shown.size + added.length <= MOST_ROWS) for (const row of added) shown.add(row);
  }
  return [...shown].sort((one, other) => one - other);
}

/** The network is written once, and each strip is a window on it. */
export async function networkPages({ project, locale }: Decision): Promise<Markup> {
  const text = translator(REPORT, locale);
  const svg = await networkSvg(modelOf(project), {}, locale, NETWORK_BUDGET);
  const [width, height] = (/width="(\d+)" height="(\d+)"/.exec(svg) ?? []).slice(1).map(Number);
  const widest = Math.max(STRIP_WIDTH, height * PAGE_SHAPE);
  const count = Math.max(1, Math.ceil((width - STRIP_OVERLAP) / (widest - STRIP_OVERLAP)));
  const stripWidth = Math.max(PAGE_WIDTH, Math.ceil((width - STRIP_OVERLAP) / count) + STRIP_OVERLAP);

  const strips = Array.from({ length: count }, (_, strip) => {
    const view = `${strip * (stripWidth - STRIP_OVERLAP)} 0 ${stripWidth} ${height}`;
    const label = text('strip', { number: strip + 1, count });
    return html`<figure class="strip"><svg viewBox="${view}" role="img" aria-label="${label}"><use href="#network"/></svg>${count > 1 && html`<figcaption class="muted">${label}</figcaption>`}</figure>`;
  });
  return html`<svg class="source" aria-hidden="true"><defs><g id="network">${new Markup(svg)}</g></defs></svg>${strips}`;
}
