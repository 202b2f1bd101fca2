import { group } from 'd3-array';
import { type Finding, type NoticeCode, Refusal } from '../../../language/notices/notices.ts';
import { keepOwnCosts } from '../../../project/costs.ts';
import { labelOf } from '../../../project/names.ts';
import { outlineOf } from '../../../project/outline.ts';
import type { Project } from '../../../project/project.ts';
import type { Task, Uid } from '../../../project/task.ts';
import { ROUND_THE_CLOCK } from '../../../project/working-time.ts';
import { finishFrom, ownTimeOf, shapeOf } from '../../../schedule/rules/shape.ts';
import { attachAssignments } from './assignments.ts';
import { type DocumentRecords, readDocument } from './document.ts';
import { fieldsInUse } from './fields.ts';
import { readSettings, refuseIfEmpty } from './settings.ts';
import type { TaskRecord } from './tasks.ts';

const PROJECT_2013 = 15;

/** Reads decoded MS Project XML. `name` serves where the file has no title. A loop of links is read as it is. */
export function readProjectXml(text: string, name: string): Project {
  const records = readDocument(text);
  const project = readSettings(records, name);
  const uids = uidsOf(records.tasks);
  const rows = inOutlineOrder(records.tasks, project.findings);
  const tasks = withRegularLevels(rows.map(({ task }) => task));
  const outline = outlineOf(tasks);
  const assignments = group(records.assignments, (record) => record.task);
  const version = Number.parseInt(records.setting('BuildNumber').text('BuildNumber') ?? '', 10);

  rows.forEach(({ task, lacksDuration, hasOnlyFixedCost, isSubproject }, index) => {
    dropBrokenLinks(project, task, uids);
    dropUndatedConstraint(project, task);
    checkCalendar(project, task, records);
    if (lacksDuration && !outline.isSummary(index)) assumeDuration(project, task);
    if (isSubproject && !outline.isSummary(index)) holdAsExternal(task);
    if (hasOnlyFixedCost && outline.isSummary(index)) task.stored = { ...task.stored, subtaskCost: 0 };
    attachAssignments(project, task, assignments.get(task.uid) ?? []);
    if (task.manual && task.stored?.finish === undefined) {
      task.manual.finish = Math.max(task.manual.finish, finishFrom(shapeOf(project, task), task.manual.start));
    }
    if (task.inactive && version >= PROJECT_2013) task.bridged = true;
    if (task.external) project.findings.push(findingOn(task, 'note', 'xml-external-task'));
  });
  return keepOwnCosts({ ...project, tasks, customFields: fieldsInUse(records.fields, tasks) });
}

function findingOn(task: Task, level: Finding['level'], code: NoticeCode, params = {}): Finding {
  return { level, code, uid: task.uid, params: { task: labelOf(task), ...params } };
}

function uidsOf(records: readonly TaskRecord[]): ReadonlyMap<Uid, TaskRecord> {
  const byUid = new Map<Uid, TaskRecord>();
  for (const record of records) {
    const { uid } = record.task;
    const first = byUid.get(uid);
    if (first) {
      const tasks = [labelOf(first.task), labelOf(record.task)];
      throw new Refusal('xml-duplicate-uid', { uid, tasks, firstLine: `${first.line}`, line: `${record.line}` });
    }
    byUid.set(uid, record);
  }
  return byUid;
}

/** The order of the file, unless its levels make no outline and those in order of ID do, as Primavera writes them. */
function inOutlineOrder(records: TaskRecord[], findings: Finding[]): TaskRecord[] {
  if (isOutline(records)) return records;
  const byId = [...records].sort((a, b) => Number(a.task.id) - Number(b.task.id));
  if (!isOutline(byId)) return records;
  findings.push({ level: 'note', code: 'xml-sorted-by-id' });
  return byId;
}

function isOutline(records: readonly TaskRecord[]): boolean {
  return records.every(({ task }, index) => task.level <= (records[index - 1]?.task.level ?? 0) + 1);
}

/** Renumbers levels so that the top is 1 and each child is one below its parent, keeping the tree. */
function withRegularLevels(tasks: Task[]): Task[] {
  const { parent } = outlineOf(tasks);
  tasks.forEach((task, index) => {
    task.level = parent[index] < 0 ? 1 : tasks[parent[index]].level + 1;
  });
  return tasks;
}

function dropBrokenLinks({ findings }: Project, task: Task, uids: ReadonlyMap<Uid, TaskRecord>): void {
  task.links = task.links.filter(({ from }) => {
    if (from === task.uid) findings.push(findingOn(task, 'warning', 'xml-self-link'));
    else if (!uids.has(from)) findings.push(findingOn(task, 'warning', 'xml-unknown-predecessor', { from }));
    return from !== task.uid && uids.has(from);
  });
}

function dropUndatedConstraint({ findings }: Project, task: Task): void {
  if (!task.constraint || task.constraint.type === 'ALAP' || task.constraint.date !== undefined) return;
  findings.push(findingOn(task, 'warning', 'xml-constraint-undated', { type: task.constraint.type }));
  delete task.constraint;
}

function checkCalendar(project: Project, task: Task, records: DocumentRecords): void {
  if (task.calendar === undefined) return;
  if (records.calendarLines.has(task.calendar)) {
    refuseIfEmpty(records, project, task.calendar);
    return;
  }
  if (task.calendar !== project.calendar && task.calendar !== '0') {
    project.findings.push(findingOn(task, 'warning', 'xml-unknown-calendar', { calendar: task.calendar }));
  }
  delete task.calendar;
}

/** An inserted project's dates come from its own tasks, which are not read, so it keeps the dates that are stored. */
function holdAsExternal(task: Task): void {
  const { start, finish } = task.stored ?? {};
  task.external = true;
  if (start !== undefined) task.manual = { start, finish: Math.max(start, finish ?? start) };
}

/** Gives a task without a duration the working time between its stored dates, or else zero. */
function assumeDuration(project: Project, task: Task): void {
  const { start, finish } = task.stored ?? {};
  const time = task.duration.elapsed ? ROUND_THE_CLOCK : ownTimeOf(project, task);
  if (start !== undefined && finish !== undefined) task.duration.seconds = Math.max(0, time.between(start, finish));
  const duration = { days: task.duration.seconds / project.units.day };
  project.findings.push(findingOn(task, 'note', 'xml-duration-assumed', { duration }));
}
