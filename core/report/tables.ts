/** The report's two tables: what to do, and what else could be done. */
import { analyse } from '../crashing/analysis.ts';
import { figuresOf } from '../language/figures.ts';
import { translator } from '../language/messages.ts';
import { Refusal } from '../language/notices/notices.ts';
import { notationOf } from '../notation/notation.ts';
import { formatRounded, inUnitOf } from '../notation/spans.ts';
import { comparisonOf } from '../plans/comparison.ts';
import type { Outcome } from '../plans/plan.ts';
import { planFor } from '../plans/plan-for.ts';
import { nameOf } from '../project/names.ts';
import { outlineOf } from '../project/outline.ts';
import type { Project } from '../project/project.ts';
import { underScenario } from '../project/scenario.ts';
import type { Scenario } from '../project/terms.ts';
import { type Decision, extraCostOf } from './decision.ts';
import { html, type Markup, table } from './html.ts';
import { REPORT } from './messages.ts';

export function actionsTable(decision: Decision): Markup {
  const { plan, locale } = decision;
  const text = translator(REPORT, locale);
  const { money, date } = figuresOf(locale);
  const { tasks, units } = plan.project;
  const notation = notationOf(locale, units);
  const { indexOf, parent } = outlineOf(tasks);

  const rows = plan.actions.map(({ uid, from, to, cost, option, estimate }) => {
    const index = indexOf.get(uid) ?? -1;
    const { id, name, duration } = tasks[index];
    const { start, finish } = plan.schedule.tasks[index];
    const summary = parent[index] >= 0 && html` <span class="muted">· ${nameOf(tasks[parent[index]])}</span>`;
    return [
      id,
      html`${option ? `${name}: ${option}` : name}${summary}`,
      ...inUnitOf(duration, [from, to], notation).map((span) => formatRounded(span, notation)),
      ...[start, finish].map(date),
      (estimate ? '≈' : '') + money(cost),
    ];
  });
  const headings = (['id', 'task', 'from', 'to', 'start', 'finish', 'extraCost'] as const).map((key) => text(key));
  const total = ['', text('inAll'), '', '', '', '', extraCostOf(decision)];
  return html`<div class="actions">${table(headings, [...rows, total], 2)}</div>`;
}

export async function alternativesTable({ analysis, curve, plan, locale }: Decision): Promise<Markup> {
  const text = translator(REPORT, locale);
  const { date, days, money } = figuresOf(locale);
  const row = (name: string, { finish, duration, cost, indirectCost, totalCost }: Outcome) => [
    name,
    date(finish),
    days(duration / analysis.project.units.day),
    ...[cost, indirectCost, totalCost].map(money),
  ];

  const outcomes = { ...comparisonOf(analysis, curve), thisPlan: plan };
  const rows = (['normal', 'thisPlan', 'cheapest', 'shortest', 'everything'] as const).map((key) =>
    row(text(key), outcomes[key]),
  );
  for (const scenario of analysis.given.scenarios) {
    const outcome = await outcomeOf(scenario, analysis.given);
    const name = text('scenario', { name: scenario.name });
    rows.push(outcome ? row(name, outcome) : [name, text('outOfReach')]);
  }
  const headings = ['plan', 'finish', 'duration', 'extraCost', 'indirectCost', 'totalCost'] as const;
  return table(
    headings.map((key) => text(key)),
    rows,
    1,
  );
}

/** Nothing, where an edit since has put its target out of reach. */
async function outcomeOf(scenario: Scenario, project: Project): Promise<Outcome | undefined> {
  try {
    return await planFor(analyse(underScenario(project, scenario)), scenario.target);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
