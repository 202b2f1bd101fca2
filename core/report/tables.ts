/** The report's two tables: what to do, and what else could be done. */

import type { Moment } from '../calendar/time.ts';
import { rowNotes } from '../language/assurance.ts';
import { figuresOf } from '../language/figures.ts';
import { translator } from '../language/messages.ts';
import { describe } from '../language/notices/notices.ts';
import { scenarioLetter } from '../language/plan-words.ts';
import { notationOf } from '../notation/notation.ts';
import { formatRounded, inUnitOf } from '../notation/spans.ts';
import { planAssurance } from '../plans/bounds.ts';
import { amountOf, type Estimated, markOf } from '../project/estimates.ts';
import { nameOf } from '../project/names.ts';
import { outlineOf } from '../project/outline.ts';
import type { Outcome } from '../project/plan.ts';
import type { Decision } from './decision.ts';
import { html, type Markup, table } from './html.ts';
import { REPORT } from './messages.ts';

const ROWS = ['normal', 'thisPlan', 'cheapest', 'shortest', 'everything'] as const;

export function actionsTable(decision: Decision): Markup {
  const { plan, project, schedule, locale } = decision;
  const text = translator(REPORT, locale);
  const { money, date } = figuresOf(locale);
  const { tasks, units } = project;
  const notation = notationOf(locale, units);
  const { indexOf, parent } = outlineOf(tasks);

  const rows = plan.changes.map(({ uid, from, to, cost, option, estimate }) => {
    const index = indexOf.get(uid) ?? -1;
    const { id, name, duration } = tasks[index];
    const { start, finish } = schedule.tasks[index];
    const summary = parent[index] >= 0 && html` <span class="muted">· ${nameOf(tasks[parent[index]])}</span>`;
    return [
      id,
      html`${option ? `${name}: ${option}` : name}${summary}`,
      ...inUnitOf(duration, [from, to], notation).map((span) => formatRounded(span, notation)),
      ...[start, finish].map(date),
      money(amountOf(cost, { estimate })),
    ];
  });
  const headings = (['id', 'task', 'from', 'to', 'start', 'finish', 'extraCost'] as const).map((key) => text(key));
  const total = ['', text('inAll'), '', '', '', '', money(amountOf(plan.cost, plan.changes))];
  return html`<div class="actions">${table(headings, [...rows, total], 2)}</div>`;
}

export function alternativesTable({ comparison, curve, plan, project, schedule, locale }: Decision): Markup {
  const text = translator(REPORT, locale);
  const { dateAmong, days, money } = figuresOf(locale);
  const assurance = planAssurance(plan, project.units);
  const outcomes = {
    ...comparison,
    thisPlan: { ...plan, ...markOf(plan.changes), projectFinish: schedule.finish, assurance },
  };
  const named = (name: string, notes: string[]) =>
    html`${name}${notes.length > 0 && html`<br><span class="muted">${notes.join(' ')}</span>`}`;
  const all = [...ROWS.map((key) => outcomes[key]), ...comparison.scenarios.flatMap(({ plan }) => plan ?? [])];
  const cellsOf = (outcome: Outcome & Estimated & { projectFinish: Moment }) => [
    dateAmong(
      outcome.projectFinish,
      all.map(({ projectFinish }) => projectFinish),
    ),
    ...(curve.milestone
      ? [
          dateAmong(
            outcome.finish,
            all.map(({ finish }) => finish),
          ),
        ]
      : []),
    days(outcome.duration / project.units.day),
    ...[amountOf(outcome.cost, outcome), outcome.indirectCost, amountOf(outcome.totalCost, outcome)].map(money),
  ];

  const rows = ROWS.map((key) => [
    named(text(key), rowNotes(outcomes[key].assurance, locale)),
    ...cellsOf(outcomes[key]),
  ]);
  const scenarios = comparison.scenarios.map(({ plan: outcome, differences, refusal }, index) => {
    const isAimGone = refusal?.code === 'scenario-milestone-gone';
    const notes = (isAimGone ? [refusal] : differences).map((notice) => describe(notice, locale));
    const name = text('scenario', { letter: scenarioLetter(index), name: project.scenarios[index].name });
    return [
      named(name, [...notes, ...rowNotes(outcome?.assurance, locale)]),
      ...(outcome ? cellsOf(outcome) : [isAimGone ? '—' : text('outOfReach')]),
    ];
  });
  const dates = curve.milestone ? [text('projectFinish'), curve.milestone.name] : [text('finish')];
  const figures = (['duration', 'extraCost', 'indirectCost', 'totalCost'] as const).map((key) => text(key));
  const note = scenarios.length > 0 && html`<p class="muted">${text('sameTerms')}</p>`;
  return html`${table([text('plan'), ...dates, ...figures], [...rows, ...scenarios], 1)}${note}`;
}
