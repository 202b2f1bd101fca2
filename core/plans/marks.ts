/** Carries the mark of an estimate to the plans of a frontier, and to what an export lists. */

import type { Seconds } from '../calendar/time.ts';
import type { Levels } from '../crashing/candidate.ts';
import type { Frontier } from '../crashing/frontier.ts';
import type { Model } from '../crashing/model/model.ts';
import type { FieldChange } from '../formats/mspdi/write/changes.ts';
import type { Param } from '../language/messages.ts';
import type { Finding } from '../language/notices/notices.ts';
import { amountOf, type Estimated, isEstimate, markOf, pricesToReview } from '../project/estimates.ts';
import { distinctName } from '../project/names.ts';
import { outlineOf, taskOf } from '../project/outline.ts';
import { costOfChanges, type PlanChange } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
import type { Uid } from '../project/task.ts';

export function markAtLevels(model: Model, levels: Levels): Estimated {
  return markOf({ estimate: levels.some((level, lever) => level > 0 && isEstimatedLever(model, lever)) });
}

/** The mark of the frontier's plan for any duration. It reads the frontier once, however many durations are asked. */
export function marksOn(model: Model, { points, coverage }: Frontier): (duration: Seconds) => Estimated {
  const used = new Set<number>();
  const marks = points.map(({ levers, levels }) => {
    levers.forEach((lever, at) => {
      if (levels[at] > 0 && isEstimatedLever(model, lever)) used.add(lever);
      else used.delete(lever);
    });
    return { estimate: used.size > 0 };
  });
  if (!isEstimate(marks)) return () => ({});
  const indexOf = new Map(points.map(({ duration }, index) => [duration, index] as const).reverse());
  return (duration) => {
    const index = indexOf.get(duration) ?? points.findIndex((point) => point.duration <= duration);
    const isMix = coverage === 'continuous' && index > 0 && points[index].duration < duration;
    return markOf(isMix ? marks.slice(index - 1, index + 1) : (marks.at(index) ?? []));
  };
}

/** The mark of a proof, which weighs every price on offer. */
export function markOfLevers(model: Model): Estimated {
  return markOf({ estimate: model.levers.some((_, lever) => isEstimatedLever(model, lever)) });
}

function isEstimatedLever({ project, levers }: Model, lever: number): boolean {
  return project.tasks[levers[lever].task].crash?.estimate === true;
}

/** What an export says of itself, with ≈ on each new cost that holds an estimate of the plan's. */
export function markedExport<Written extends { changes?: FieldChange[]; findings: Finding[] }>(
  written: Written,
  project: Project,
  plan: readonly PlanChange[] = [],
): Written {
  const { tasks } = project;
  const uids = new Set(plan.filter(isEstimate).map(({ uid }) => uid));
  const names = new Set<unknown>([...uids].map((uid) => taskOf(tasks, uid).name));
  // A task whose uid is not a number gets a new one in the file, and is then known by its name alone.
  const isMarked = (uid: Uid | undefined, name: unknown) =>
    uid !== undefined && (outlineOf(tasks).indexOf.has(uid) ? uids.has(uid) : names.has(name));
  const marked = <Value extends Param | FieldChange['to']>(value: Value) =>
    typeof value === 'object' && 'money' in value ? { ...value, estimate: true } : value;
  return {
    ...written,
    changes: written.changes?.map((change) =>
      isMarked(change.uid, change.name) ? { ...change, to: marked(change.to) } : change,
    ),
    findings: [...unmarkedPrices(project, plan), ...written.findings].map(({ params, ...finding }) => ({
      ...finding,
      params:
        params && isMarked(finding.uid, params.name)
          ? Object.fromEntries(Object.entries(params).map(([key, param]) => [key, marked(param)]))
          : params,
    })),
  };
}

/** A file has no place for ≈ or for a flag on a cost. */
function unmarkedPrices(project: Project, plan: readonly PlanChange[]): Finding[] {
  const estimates = plan.filter(isEstimate);
  const tasks = pricesToReview(project, plan).map((uid) => distinctName(project.tasks, uid));
  const findings: Finding[] = [];
  if (estimates.length > 0) {
    const params = { count: estimates.length, cost: amountOf(costOfChanges(estimates), estimates) };
    findings.push({ code: 'export-estimates', level: 'warning', params });
  }
  if (tasks.length > 0) findings.push({ code: 'export-prices-to-review', level: 'warning', params: { tasks } });
  return findings;
}
