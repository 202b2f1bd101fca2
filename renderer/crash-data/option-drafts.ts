/** The rows of the options editor, and the crash data that they come to. */
import type { Notation } from '../../core/notation/notation.ts';
import { formatNumber } from '../../core/notation/numbers.ts';
import { type CrashData, type CrashOption, givenDurationOf } from '../../core/project/crash-data.ts';
import { withCrashDuration, withOptions } from '../../core/project/prices.ts';
import type { Task } from '../../core/project/task.ts';
import { formatDuration, notShorter, readAmount, readCrashDuration } from './entries.ts';

export const DRAFT_FIELDS = ['duration', 'extraCost', 'optionName'] as const;
export type DraftField = (typeof DRAFT_FIELDS)[number];

export interface Draft extends Record<DraftField, string> {
  key: number;
  /** The option that the row shows, until one of its figures is typed over. */
  untouched?: CrashOption;
}

/** A row with a duration and no price has no `extraCost`. */
export type DraftOption = Pick<CrashOption, 'duration'> & Partial<CrashOption>;

export const blankDraft = (key: number): Draft => ({ key, duration: '', extraCost: '', optionName: '' });

/** An estimate gets no row, since a price left standing there would pass for the user's own. */
export function draftsOf(task: Task, notation: Notation): Draft[] {
  const { crash } = task;
  const drafts = [...(crash?.estimate ? [] : (crash?.options ?? []))]
    .sort((one, other) => other.duration - one.duration)
    .map((option, key) => ({
      key,
      untouched: option,
      duration: formatDuration(option.duration, task, notation),
      extraCost: formatNumber(option.extraCost, notation),
      optionName: option.name ?? '',
    }));
  const unpriced = crash?.estimate ? givenDurationOf(crash) : crash?.unpriced;
  const duration = unpriced === undefined ? '' : formatDuration(unpriced, task, notation);
  return [...drafts, { ...blankDraft(drafts.length), duration }];
}

export function changedDraft(draft: Draft, field: DraftField, value: string): Draft {
  return { ...draft, [field]: value, untouched: field === 'optionName' ? draft.untouched : undefined };
}

/** Nothing until the row has a duration. */
export function readDraft(draft: Draft, task: Task, notation: Notation): DraftOption | undefined {
  const name = draft.optionName.trim() || undefined;
  if (draft.untouched) return { ...draft.untouched, name };
  if (!draft.duration.trim()) return undefined;
  const duration = readCrashDuration(draft.duration.trim(), task, notation);
  if (duration === task.duration.seconds) throw notShorter(task, notation);
  if (!draft.extraCost.trim()) return { duration };
  return { duration, extraCost: readAmount(draft.extraCost.trim(), notation), givenAs: 'extra', name };
}

/** An estimate, and a call for review, last until a figure is typed or removed. */
export function crashDataOf(
  task: Task,
  drafts: Draft[],
  read: DraftOption[],
  notation: Notation,
): CrashData | undefined {
  const { crash } = task;
  const options = read.filter((option): option is CrashOption => option.extraCost !== undefined);
  const unpriced = read.find((option) => option.extraCost === undefined)?.duration;
  if (crash?.estimate && options.length === 0) {
    const isAsBefore = unpriced === undefined || unpriced === givenDurationOf(crash);
    return isAsBefore ? crash : withCrashDuration(task, unpriced, notation.units);
  }
  const isAsBefore =
    options.length === crash?.options.length &&
    options.length === drafts.filter((draft) => draft.untouched).length &&
    unpriced === crash.unpriced;
  return isAsBefore ? { ...crash, options } : withOptions(task, options, unpriced);
}
