/**
 * Compiles a project into its rules, in O(tasks + links).
 * The plan search schedules thousands of projects that differ only in a few durations. So the last result is kept,
 * and whatever in it still holds is used again: the order of the links, and the rules of each unchanged task.
 */

import type { Project } from '../../project/project.ts';
import type { Link, Task } from '../../project/task.ts';
import { workingTimeOf } from '../../project/working-time.ts';
import { linkOrderOf } from './link-order.ts';
import * as microsoftProject from './microsoft-project.ts';
import type { LinkOrder, LinkRule, Rules, TaskRules, Work } from './rules.ts';

/** How one scheduling tool reads a project. */
interface Dialect {
  /** By task, the links into it that take part in scheduling. */
  linksOf(project: Project): LinkRule[][];
  /** Whether `linksOf` reads two versions of a task alike. */
  linksAlike(one: Task, other: Task): boolean;
  workOf(project: Project, task: Task): Work;
  /** Of the other tasks it may read only `parent`, the rules of the summary above. */
  taskRulesOf(project: Project, task: Task, index: number, order: LinkOrder, parent?: TaskRules): TaskRules;
}

const dialect: Dialect = microsoftProject;

interface Compiled {
  project: Project;
  rules: Rules;
}

/** Kept under the first task's links: an object that outlives changes of duration, and goes when the project does. */
const lastCompiled = new WeakMap<readonly Link[], Compiled>();
const keyOf = ({ tasks }: Project) => tasks[0]?.links ?? [];

/** Throws the refusal `link-loop` where links go round in a circle. */
export function rulesOf(project: Project): Rules {
  const last = lastCompiled.get(keyOf(project));
  if (last?.project === project) return last.rules;
  const alike = last && hasSameLinks(last.project, project) ? last : undefined;
  return compile(project, alike?.rules, alike);
}

/** Reads every task again, for a project that comes from a caller who may have changed a task in place. */
export function freshRulesOf(project: Project): Rules {
  const last = lastCompiled.get(keyOf(project));
  return compile(project, last && hasSameLinks(last.project, project) ? last.rules : undefined);
}

/** The rules of `task` in place of the one at `index`, which is no summary and has the same links. */
export function changedRulesOf(project: Project, rules: Rules, index: number, task: Task): TaskRules {
  return dialect.taskRulesOf(project, task, index, rules, rules.tasks[rules.outline.parent[index]]);
}

/** The work of one task, without compiling the others. */
export const workOf = dialect.workOf;

function compile(project: Project, knownOrder?: LinkOrder, last?: Compiled): Rules {
  const order = knownOrder ?? linkOrderOf(project.tasks, dialect.linksOf(project));
  const { outline, visits, into, outOf } = order;
  const tasks: TaskRules[] = [];
  project.tasks.forEach((task, index) => {
    const above = outline.parent[index];
    const parent = above < 0 ? undefined : tasks[above];
    const isUnchanged = last?.project.tasks[index] === task && (!parent || parent === last.rules.tasks[above]);
    tasks.push(isUnchanged ? last.rules.tasks[index] : dialect.taskRulesOf(project, task, index, order, parent));
  });
  const { start, fromFinish, criticalSlack = 0, multipleCriticalPaths = false } = project;
  const time = workingTimeOf(project);
  const rules = { outline, visits, into, outOf, tasks, time, start, fromFinish, criticalSlack, multipleCriticalPaths };
  lastCompiled.set(keyOf(project), { project, rules });
  return rules;
}

/** Every setting is compared, so that a dialect may read any of them. Terms are no part of the rules. */
function hasSameLinks(before: Project, after: Project): boolean {
  let key: keyof Project;
  for (key in before) if (!(key in after)) return false;
  for (key in after) if (before[key] !== after[key] && key !== 'tasks' && key !== 'terms') return false;
  return (
    before.tasks.length === after.tasks.length &&
    before.tasks.every((task, index) => task === after.tasks[index] || dialect.linksAlike(task, after.tasks[index]))
  );
}
