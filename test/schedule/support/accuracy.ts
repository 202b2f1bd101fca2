import { readProjectXml } from '../../../core/formats/mspdi/read/read.ts';
import { outlineOf } from '../../../core/project/outline.ts';
import { agrees } from '../../../core/schedule/import-report.ts';
import { scheduleProject } from '../../../core/schedule/schedule.ts';
import { readCase } from '../../support/shared.ts';

const textOf = (path) => new TextDecoder().decode(readCase(`mspdi/${path}`));
const childOf = (xml, name) => new RegExp(`<${name}>([^<]*)<`).exec(xml)?.[1];
const isSet = (xml, name) => !['0', undefined].includes(childOf(xml, name));
const without = (xml, names) => xml.replace(new RegExp(`<(${names.join('|')})>[^]*?</\\1>`, 'g'), '');

/** Its stored late dates contradict each other. */
const STALE_SLACK = 'real/zh-residential-construction.xml';

/** The XML files whose stored dates agree with their own links. */
export function consistentFiles() {
  const [header, ...rows] = textOf('manifest.tsv')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows
    .map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index]])))
    .filter((row) => row.file.endsWith('.xml') && row.self_consistent === 'yes')
    .map(({ file, writer }) => ({
      file,
      isReal: file.startsWith('real/'),
      writer: writer.startsWith('MS Project') ? 'ms-project' : file.includes('from-mpp') ? 'converted' : 'other',
    }));
}

/** Removes every date that a scheduler could copy instead of computing. */
export function stripDates(xml, tasks = tasksOf(xml)) {
  const computed = new Set();
  return without(xml, ['FinishDate'])
    .replace(/<Task>[\s\S]*?<\/Task>/g, (task) => {
      if (isSet(task, 'Manual') || isSet(task, 'ActualStart') || isSet(task, 'PercentComplete')) return task;
      computed.add(childOf(task, 'UID'));
      const dates = ['', 'Early', 'Late', 'Manual'].flatMap((kind) => [`${kind}Start`, `${kind}Finish`]);
      return without(task, [...dates, 'Stop', 'Resume', 'TotalSlack', 'FreeSlack', 'Critical']);
    })
    .replace(/<Assignment>[\s\S]*?<\/Assignment>/g, (assignment) => {
      const isShaped = ['WorkContour', 'Delay', 'LevelingDelay'].some((name) => isSet(assignment, name));
      if (!computed.has(childOf(assignment, 'TaskUID')) || isShaped || isSplit(tasks, assignment)) return assignment;
      return without(assignment, ['TimephasedData', 'Start', 'Finish', 'Stop', 'Resume']);
    });
}

/** A split shows only in timephased data, and only against the assignment's calendar. */
function isSplit(tasks, assignment) {
  const task = tasks.get(childOf(assignment, 'TaskUID'));
  return task?.splits || task?.assignments?.some(({ uid, splits }) => splits && uid === childOf(assignment, 'UID'));
}

const tasksOf = (xml) => new Map(readProjectXml(xml, '').tasks.map((task) => [task.uid, task]));

/** MS Project stores an elapsed task's slack in elapsed time. */
const slackAsStored = ({ task, dates }) => (task.duration.elapsed ? dates.lateFinish - dates.finish : dates.totalSlack);

/** Schedules the file without its dates, and compares each leaf task with what the file stored. */
export function accuracyOf({ file, writer }) {
  const xml = textOf(file);
  const original = tasksOf(xml);
  const project = readProjectXml(stripDates(xml, original), file);
  const outline = outlineOf(project.tasks);
  const leaves = scheduleProject(project)
    .tasks.map((dates, index) => ({
      dates,
      task: project.tasks[index],
      stored: original.get(project.tasks[index].uid).stored ?? {},
    }))
    .filter((_, index) => !outline.isSummary(index));
  const withSlack = writer === 'ms-project' && file !== STALE_SLACK ? leaves : [];

  const matches = ({ dates, stored }) =>
    stored.start !== undefined && agrees(stored.start, dates.start) && agrees(stored.finish, dates.finish);
  return {
    tasks: leaves.length,
    matching: leaves.filter(matches).length,
    slacks: withSlack.length,
    matchingSlacks: withSlack.filter((leaf) => agrees(leaf.stored.totalSlack ?? 0, slackAsStored(leaf))).length,
  };
}

export const total = (results, name) => results.reduce((sum, result) => sum + result[name], 0);
