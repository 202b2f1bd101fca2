import type { Language } from '../../../language/locale.ts';
import { plainNotation } from '../../../notation/notation.ts';
import { outlineOf } from '../../../project/outline.ts';
import type { Project } from '../../../project/project.ts';
import { isFinished, normalCostOf, type Task } from '../../../project/task.ts';
import type { Schedule } from '../../../schedule/schedule.ts';
import type { OutputSheet } from '../sheet/sheet.ts';
import { type Field, headingOf } from '../table/headings.ts';
import { keyCell, optionsCell, spanCell } from '../task-table/task-sheet.ts';

const SHEET_NAME = { en: 'Crash data', ru: 'Данные о сокращении' };
const SLACK_HEADING = { en: 'total slack (days)', ru: 'общий резерв (дни)' };

/** A crash table to fill in: the tasks that could be shortened, the critical first and then by growing slack. */
export function crashTemplate(project: Project, schedule: Schedule, language: Language): OutputSheet {
  const notation = { ...plainNotation(project.units), language };
  const { isSummary } = outlineOf(project.tasks);
  const listed = project.tasks
    .map((task, index) => ({ task, index, slack: schedule.tasks[index].totalSlack }))
    .filter(({ task, index }) => !isSummary(index) && hasWorkLeft(task))
    .sort((one, other) => one.slack - other.slack);

  const heading = (field: Field) => headingOf(field, language);
  const header = [
    ...(['id', 'name', 'duration'] as const).map(heading),
    SLACK_HEADING[language],
    ...(['cost', 'crashDuration', 'crashCost', 'extraCost', 'costPerDay', 'options', 'uid'] as const).map(heading),
  ];
  const rows = listed.map(({ task, slack }) => [
    keyCell(task.id),
    task.name,
    spanCell(task.duration, notation),
    Math.round((slack / project.units.day) * 10) / 10,
    normalCostOf(task),
    ...crashCells(task),
    keyCell(task.uid),
  ]);
  return { name: SHEET_NAME[language], rows: [header, ...rows] };

  /** An estimate is left out, since it would come back as the user's own figure. */
  function crashCells(task: Task) {
    const options = task.crash?.estimate ? [] : (task.crash?.options ?? []);
    const isList = options.length > 1 || Boolean(options[0]?.name);
    const only = isList ? undefined : options.at(0);
    return [
      only && spanCell({ ...task.duration, seconds: only.duration, estimated: false }, notation),
      only && normalCostOf(task) + only.extraCost,
      // The extra cost and the cost per day are other ways to give that price.
      ...[undefined, undefined],
      isList ? optionsCell(task, notation) : undefined,
    ];
  }
}

function hasWorkLeft(task: Task): boolean {
  return task.duration.seconds > 0 && !task.inactive && !isFinished(task);
}
