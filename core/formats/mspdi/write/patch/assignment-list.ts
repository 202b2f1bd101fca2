import { group } from 'd3-array';
import type { Project } from '../../../../project/project.ts';
import { isSame } from '../../../../project/same.ts';
import type { Dates, Task, Uid } from '../../../../project/task.ts';
import { NO_RESOURCE } from '../../units.ts';
import { highestUid, type XmlElement } from '../document/element.ts';
import { followTask, placeholderFor } from './assignment.ts';
import { writeDates } from './dates.ts';
import { type DatedTaskRow, hasNewDates, type TaskRow } from './snapshot.ts';
import { costsOf, minus, NOTHING, plus, shiftTotals, type Totals, totalsOf } from './totals.ts';

/** How a task's assignments have changed its totals, and what they cost now, in hundredths. */
export interface AssignedTotals {
  change: Totals;
  cost: number;
}

/** A document's assignments, and the resources whose totals follow them. */
export class AssignmentList {
  private readonly root: XmlElement;
  private readonly oldProject: Project;
  private readonly project: Project;
  private readonly byTask: Map<Uid, XmlElement[]>;
  private readonly resources: Map<string | undefined, XmlElement>;
  /** The work resources. Only their assignments add to a task's work: material adds to its cost alone. */
  private readonly labour: Set<string>;
  private readonly changes = new Map<string, Totals>();
  private readonly spans = new Map<string, Dates>();
  private lastUid: number;

  constructor(root: XmlElement, oldProject: Project, project: Project) {
    this.root = root;
    this.oldProject = oldProject;
    this.project = project;
    const assignments = root.items('Assignments', 'Assignment');
    const resources = root.items('Resources', 'Resource');
    this.byTask = group(assignments, (assignment) => assignment.text('TaskUID') ?? '');
    this.resources = new Map(resources.map((resource) => [resource.text('UID'), resource]));
    this.labour = new Set(project.resources.flatMap(({ uid, kind }) => (kind === 'work' ? [uid] : [])));
    this.lastUid = highestUid(assignments);
  }

  /** Makes a task's assignments follow its new dates and duration. */
  follow(before: TaskRow | undefined, after: DatedTaskRow): AssignedTotals {
    const own = before ? (this.byTask.get(after.task.uid) ?? []) : [];
    const hasMoved = hasNewDates(before, after) || !isSame(before?.task.assignments, after.task.assignments);
    const assigned = { change: NOTHING, cost: 0 };
    for (const element of own) {
      const resource = element.text('ResourceUID') ?? NO_RESOURCE;
      if (resource === NO_RESOURCE && after.isSummary && !before?.isSummary) element.remove();
      else if (before && hasMoved) {
        const move = { before, after, oldProject: this.oldProject, project: this.project };
        const change = followTask(element, move, this.resources.get(resource));
        assigned.change = plus(assigned.change, this.labour.has(resource) ? change : costsOf(change));
        this.noteChange(resource, after.task, change);
      }
      assigned.cost += element.number('Cost');
      this.noteSpan(resource, element);
      element.seal();
    }
    if (own.length === 0 && !after.isSummary && (!before || before.isSummary)) {
      const placeholder = placeholderFor(++this.lastUid, this.project, after);
      this.root.ensure('Assignments').add('Assignment', placeholder).seal();
    }
    return assigned;
  }

  removeTask({ task }: TaskRow): void {
    for (const element of this.byTask.get(task.uid) ?? []) {
      this.noteChange(element.text('ResourceUID') ?? NO_RESOURCE, task, minus(NOTHING, totalsOf(element)));
      element.remove();
    }
  }

  /** Brings the resources' totals and dates up to date. Call it after every task has been followed or removed. */
  patchResources(): void {
    for (const [uid, change] of this.changes) {
      const [resource, span] = [this.resources.get(uid), this.spans.get(uid)];
      if (!resource || uid === NO_RESOURCE) continue;
      shiftTotals(resource, change);
      if (span) writeDates(resource, span);
    }
  }

  /** An inactive task adds nothing to its resources' totals. */
  private noteChange(resource: string, { inactive }: Task, change: Totals): void {
    this.changes.set(resource, plus(inactive ? NOTHING : change, this.changes.get(resource)));
  }

  private noteSpan(resource: string, assignment: XmlElement): void {
    if (this.resources.get(resource)?.text('Start') === undefined) return;
    const [start, finish] = [assignment.moment('Start'), assignment.moment('Finish')];
    if (start === undefined || finish === undefined) return;
    const span = this.spans.get(resource) ?? { start, finish };
    this.spans.set(resource, { start: Math.min(start, span.start), finish: Math.max(finish, span.finish) });
  }
}
