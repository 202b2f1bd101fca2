/** A project as the store holds it, with the edits and imports that the service would make. */
import { applyEdit } from '../../core/editing/apply-edit.ts';
import type { Edit } from '../../core/editing/edit.ts';
import { type Answers, carryOver } from '../../core/editing/newer/carry-over.ts';
import { previewOf } from '../../core/editing/newer/preview.ts';
import { recordEdit } from '../../core/editing/record-edit.ts';
import { NO_ADDITIONS, withAdditions } from '../../core/project/additions.ts';
import { normalCostOf, type Task } from '../../core/project/task.ts';
import type { SplitProject } from '../../core/project/version.ts';

export const asVersion = (imported): SplitProject => ({ imported, additions: NO_ADDITIONS });
export const projectOf = ({ imported, additions }: SplitProject) => withAdditions(imported, additions);
export const changing = (...changes: object[]) => ({ kind: 'changeTasks', changes });

export function edited(split: SplitProject, ...edits: Edit[]): SplitProject {
  let { additions } = split;
  for (const edit of edits) {
    const before = withAdditions(split.imported, additions);
    additions = recordEdit(split.imported, additions, before, applyEdit(before, edit));
  }
  return { imported: split.imported, additions };
}

export function updated(old: SplitProject, newer: SplitProject, answers?: Answers) {
  const carried = carryOver(old, newer, answers);
  return { imported: newer.imported, additions: carried.additions, preview: previewOf(carried) };
}

/** A task's crash data as `days:total`, with ≈ for an estimate and ! for a review. */
export function figuresOf(task: Task): string {
  const { options = [], unpriced, estimate, review } = task.crash ?? {};
  const days = (seconds: number) => seconds / ((task.duration.elapsed ? 24 : 8) * 3600);
  const priced = options.map(({ duration, extraCost }) => `${days(duration)}:${normalCostOf(task) + extraCost}`);
  const all = priced.concat(unpriced === undefined ? [] : `${days(unpriced)}:?`).join(';');
  return (estimate && all ? '≈' : '') + all + (review ? '!' : '');
}
