/** The report as one HTML file that needs nothing else: the decision first, and then what it rests on. */

import { curveSvg } from '../charts/curve-svg.ts';
import { describeAssurance } from '../language/assurance.ts';
import { figuresOf, inDaysAndHours } from '../language/figures.ts';
import { translator } from '../language/messages.ts';
import { describe } from '../language/notices/notices.ts';
import { releaseWarnings } from '../plans/auto-schedule.ts';
import { planAssurance } from '../plans/bounds.ts';
import { amountOf, priceCaveats } from '../project/estimates.ts';
import type { Outcome } from '../project/plan.ts';
import { totalNotes } from '../schedule/counting.ts';
import { assumptionsOf, daysOffOf, risksOf } from './caveats.ts';
import { type Decision, decisionSentence } from './decision.ts';
import { html, Markup } from './html.ts';
import { REPORT } from './messages.ts';
import { ganttPages, networkPages } from './pictures.ts';
import { STYLE } from './style.ts';
import { actionsTable, alternativesTable } from './tables.ts';

export async function reportPage(decision: Decision): Promise<string> {
  const { locale, plan, curve } = decision;
  const text = translator(REPORT, locale);
  const limits = curve.limits.map((limit) => describe(limit, locale));
  const list = (title: keyof typeof REPORT, items: string[]) =>
    items.length > 0 && html`<h2>${text(title)}</h2><ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;

  return html`<!doctype html>
<html lang="${locale.language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${decision.project.name}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body><main>
${summary(decision)}
<section class="page">
${plan.changes.length > 0 && html`<h2>${text('actions')}</h2>${actionsTable(decision)}`}
${list('risks', risksOf(decision))}
<h2>${text('alternatives')}</h2>${alternativesTable(decision)}
${list('daysOff', daysOffOf(decision))}
${list('whyNoShorter', limits)}
${list('assumptions', assumptionsOf(decision))}
</section>
<section class="page"><h2>${text('gantt')}</h2>${ganttPages(decision)}</section>
<section class="page"><h2>${text('network')}</h2>${await networkPages(decision)}</section>
</main></body>
</html>
`.text;
}

function summary(decision: Decision): Markup {
  const { optimisation, curve, plan, schedule, locale } = decision;
  const { project } = optimisation;
  const text = translator(REPORT, locale);
  const figures = figuresOf(locale);
  const [normal, shortest] = [curve.points[0], curve.points[curve.points.length - 1]];
  const assurance = planAssurance(plan, project.units);
  const [ofPlan, ofCurve] = [
    assurance && describeAssurance(assurance, locale),
    describeAssurance(curve.assurance, locale),
  ];
  const daysOff = (outcome: Outcome) => inDaysAndHours(normal.duration - outcome.duration, project.units);
  const best = {
    aim: curve.milestone ? 'milestone' : 'project',
    name: curve.milestone?.name ?? '',
    end: curve.assurance.isEndOpen ? 'open' : 'proven',
    finish: figures.dateAmong(shortest.finish, [normal.finish, plan.finish]),
    saved: daysOff(shortest),
    cost: amountOf(shortest.cost, shortest),
  };
  const facts = [
    ...(curve.milestone ? [[curve.milestone.name, figures.dateAmong(plan.finish, [normal.finish])]] : []),
    [
      text(curve.milestone ? 'projectFinish' : 'finish'),
      figures.dateAmong(schedule.finish, [optimisation.schedule.finish]),
    ],
    [text('saved'), figures.days(daysOff(plan))],
    [text('extraCost'), figures.money(amountOf(plan.cost, plan.changes))],
    [
      text(plan.totalSaving > 0 ? 'totalSaved' : 'totalAdded'),
      figures.money(amountOf(Math.abs(plan.totalSaving), plan.changes)),
    ],
  ];

  return html`<p class="muted">${text('title')}</p>
<h1>${project.name}</h1>
${decision.isTargetMissed === true && html`<p class="lead"><strong>${text('targetMissed')}</strong></p>`}
<p class="lead">${decisionSentence(decision)}</p>
${releaseWarnings(optimisation.given).map((warning) => html`<p class="lead">${describe(warning, locale)}</p>`)}
<dl class="facts">${facts.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>
${totalNotes(project).map((note) => html`<p>${describe(note, locale)}</p>`)}
<div class="beside">
<div><h2>${text('curve')}</h2><figure>${new Markup(curveSvg(curve, project, locale, plan))}</figure>
${!curve.assurance.isProven && html`<p class="muted">${ofCurve.label}. ${ofCurve.meaning}</p>`}</div>
<div>
${ofPlan !== undefined && html`<h2>${ofPlan.label}</h2><p>${ofPlan.meaning}</p>`}
${priceCaveats(project, plan.changes).map((caveat) => html`<p><strong>${describe(caveat, locale)}</strong></p>`)}
<p>${shortest === normal ? text('cannotShorten', best) : text('shortestIs', best)}</p>
<p class="signature muted">${text('signature')}</p>
</div>
</div>`;
}
