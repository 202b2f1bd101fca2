/** The scheduler's rules under a choice of levels. A search schedules many such choices, so each level is compiled once. */

import { remembered } from '../../project/remembered.ts';
import { withDuration } from '../../schedule/durations.ts';
import { changedRulesOf, rulesOf } from '../../schedule/rules/compile.ts';
import type { Rules, TaskRules } from '../../schedule/rules/rules.ts';
import { durationAtLevel } from './lever.ts';
import type { Model } from './model.ts';

const compiledFor = remembered(({ project, levers, schedule }: Model) => {
  const leverOfTask = new Int32Array(schedule.tasks.length).fill(-1);
  levers.forEach(({ task }, lever) => {
    leverOfTask[task] = lever;
  });
  return { normal: rulesOf(project), leverOfTask, byLever: Array<Map<number, TaskRules> | undefined>(levers.length) };
});

export const normalRules = (model: Model): Rules => compiledFor(model).normal;

/** By task: its lever, or -1. */
export const leversOfTasks = (model: Model): Int32Array => compiledFor(model).leverOfTask;

/** The rules of the lever's task. */
export function rulesAtLevel(model: Model, lever: number, level: number): TaskRules {
  const { project, levers } = model;
  const { normal, byLever } = compiledFor(model);
  const { task } = levers[lever];
  if (level === 0) return normal.tasks[task];
  byLever[lever] ??= new Map();
  let rules = byLever[lever].get(level);
  if (!rules) {
    const resized = withDuration(project, project.tasks[task], durationAtLevel(levers[lever], level));
    rules = changedRulesOf(project, normal, task, resized);
    byLever[lever].set(level, rules);
  }
  return rules;
}

export function rulesAtLevels(model: Model, levels: Int32Array): Rules {
  const normal = normalRules(model);
  const tasks = normal.tasks.slice();
  levels.forEach((level, lever) => {
    if (level > 0) tasks[model.levers[lever].task] = rulesAtLevel(model, lever, level);
  });
  return { ...normal, tasks };
}
