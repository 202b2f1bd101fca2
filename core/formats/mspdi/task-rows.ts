/** Which Task elements are tasks. The reader and the writer must agree on it. */
import type { Uid } from '../../project/task.ts';
import { PROJECT_SUMMARY_UID, parseFlag } from './units.ts';
import type { ElementName } from './vocabulary.ts';

interface TaskElement {
  text(name: ElementName): string | undefined;
  all(name: ElementName): unknown[];
}

const CONTENTS = ['Name', 'Duration', 'Start', 'Finish', 'Milestone', 'OutlineLevel'] as const;

/** Some tools write a blank row as a task that has nothing but its numbers. */
export function isBlankRow(element: TaskElement): boolean {
  if (parseFlag(element.text('IsNull'))) return true;
  return CONTENTS.every((name) => !element.text(name)) && element.all('PredecessorLink').length === 0;
}

/** Tools that count from zero give UID 0 to an ordinary first task. */
export function isProjectSummary(element: TaskElement): boolean {
  const place = element.text('OutlineLevel') || element.text('ID') || '0';
  return element.text('UID') === PROJECT_SUMMARY_UID && place === '0';
}

/** `row` counts tasks from 1, and stands in for a missing UID. */
export function uidOf(element: TaskElement, row: number): Uid {
  return element.text('UID') || `row-${row}`;
}
