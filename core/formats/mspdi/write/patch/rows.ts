/** Which Task elements a document has, in which order, and how they are numbered. */

import type { Uid } from '../../../../project/task.ts';
import { isBlankRow, isProjectSummary, uidOf } from '../../task-rows.ts';
import type { XmlElement } from '../document/element.ts';
import { PROJECT_SUMMARY, type Snapshot } from './snapshot.ts';
import { blankTask } from './task.ts';

interface TaskElements {
  /** The elements as they were read, including those of tasks that have since been deleted. */
  stored: ReadonlyMap<Uid, XmlElement>;
  /** A task's element, with its ID and its place in the outline brought up to date. Call it once for each task. */
  open(uid: Uid): XmlElement | undefined;
}

export function patchRows(root: XmlElement, before: Snapshot, after: Snapshot): TaskElements {
  const { stored, blanksAfter } = findRows(root.items('Tasks', 'Task'), before, after);
  const [old, tasks] = [before.project.tasks, after.project.tasks];
  const keepsOrder = old.length === tasks.length && tasks.every(({ uid }, at) => uid === old[at].uid);
  if (keepsOrder && tasks.every(({ level }, at) => level === old[at].level))
    return { stored, open: (uid) => stored.get(uid) };

  const list = root.ensure('Tasks');
  for (const [uid, element] of stored) if (!after.rows.has(uid)) element.remove();
  const ordered: XmlElement[] = [];
  const numbered = new Map<Uid, { element: XmlElement; ID?: number; OutlineNumber: string }>();
  const nextNumber = outlineNumberer();
  let id = 0;
  for (const [uid, { task }] of after.rows) {
    if (uid !== PROJECT_SUMMARY) {
      const element = stored.get(uid) ?? list.add('Task');
      ordered.push(element);
      id++;
      numbered.set(uid, { element, ID: keepsOrder ? undefined : id, OutlineNumber: nextNumber(task.level) });
    }
    for (const blank of blanksAfter.get(uid) ?? []) {
      ordered.push(blank);
      if (!keepsOrder) blank.update({ ID: ++id });
    }
  }
  list.arrange(ordered);

  function open(uid: Uid): XmlElement | undefined {
    const [entry, row] = [numbered.get(uid), after.rows.get(uid)];
    if (!entry || !row) return stored.get(uid);
    const { element, ID, OutlineNumber } = entry;
    if (!stored.has(uid)) element.fill(blankTask(uid, row.isSummary));
    // A WBS code of the planner's own stays; one that repeats the outline number follows it.
    if (element.text('WBS') === element.text('OutlineNumber')) element.update({ WBS: OutlineNumber });
    element.update({ ID, OutlineNumber });
    element.set({ OutlineLevel: row.task.level });
    return element;
  }
  return { stored, open };
}

/** Tells the elements of tasks from the project summary and from blank rows. */
function findRows(elements: readonly XmlElement[], before: Snapshot, after: Snapshot) {
  const stored = new Map<Uid, XmlElement>();
  /** Blank rows, under the UID of the nearest task above them that is not deleted. */
  const blanksAfter = new Map<Uid, XmlElement[]>();
  let [tasksSeen, above] = [0, PROJECT_SUMMARY];
  for (const element of elements) {
    const uid = uidOf(element, tasksSeen + 1);
    if (isProjectSummary(element)) stored.set(PROJECT_SUMMARY, element);
    else if (before.rows.has(uid) && !isBlankRow(element)) {
      stored.set(uid, element);
      if (after.rows.has(uid)) above = uid;
      tasksSeen++;
    } else if (!blanksAfter.get(above)?.push(element)) blanksAfter.set(above, [element]);
  }
  return { stored, blanksAfter };
}

/** Gives `1`, `1.1`, `1.2`, `2` for the levels 1, 2, 2, 1. */
function outlineNumberer(): (level: number) => string {
  const counts: number[] = [];
  return (level) => {
    counts[level - 1] = (counts[level - 1] ?? 0) + 1;
    counts.length = level;
    return counts.join('.');
  };
}
