import { type Command, Option } from 'commander';
import { targetOfSpan } from '../../core/notation/time-limits.ts';
import type { Money } from '../../core/project/crash-data.ts';
import type { GoalTime } from '../../core/project/plan.ts';
import type { Project } from '../../core/project/project.ts';
import type { Target } from '../../core/project/terms.ts';
import { UsageError } from '../output/failure.ts';
import { dateText, deadlineIn, money, signedDays, spanIn } from './flags.ts';

export interface TargetOptions {
  duration?: string;
  finish?: string;
  budget?: Money;
  cheapest?: boolean;
}

const NAMES = ['duration', 'finish', 'budget', 'cheapest'] as const;

/** Adds the four flags of a target, of which one may be given. */
export function withTarget(command: Command): Command {
  const options = [
    new Option(
      '--duration <DAYS>',
      'finish within this many working days, or calendar days as 30ed; -10 is ten days sooner',
    ).argParser(signedDays),
    new Option('--finish <DATE>', 'finish by this date; without a time, by the end of that day').argParser(dateText),
    new Option('--budget <MONEY>', 'finish as soon as this much extra cost allows').argParser(money),
    new Option('--cheapest', 'finish when the total cost is least'),
  ];
  for (const option of options) {
    const others = NAMES.filter((name) => name !== option.attributeName());
    command.addOption(option.conflicts(others).helpGroup('Target (one of):'));
  }
  return command;
}

export function hasTarget(options: TargetOptions): boolean {
  return NAMES.some((name) => options[name] !== undefined);
}

export function requireTarget(options: TargetOptions): void {
  if (hasTarget(options)) return;
  throw new UsageError('give a target: --duration DAYS, --finish DATE, --budget MONEY or --cheapest');
}

/** Of options that have one. */
export function targetOf({ duration, finish, budget }: TargetOptions, project: Project, normal: GoalTime): Target {
  if (duration !== undefined) return targetOfSpan(spanIn(project, duration), normal, project);
  if (finish !== undefined) return { kind: 'finish', date: deadlineIn(project, finish) };
  if (budget !== undefined) return { kind: 'budget', budget };
  return { kind: 'cheapest' };
}
