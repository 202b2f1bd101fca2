import { DAY } from '../../core/calendar/time.ts';
import { leavesOf, type Neighbour, neighboursOf, progressOf } from '../../core/diagram/network/task-context.ts';
import { linkCode } from '../../core/notation/links.ts';
import { formatLag } from '../../core/notation/spans.ts';
import { labelIn, pathTo } from '../../core/project/names.ts';
import { outlineOf } from '../../core/project/outline.ts';
import { remainingOf, type Task } from '../../core/project/task.ts';
import type { TaskDates } from '../../core/schedule/schedule.ts';
import type { Choice } from '../canvas/choice.ts';
import { focusCanvas } from '../canvas/keyboard.ts';
import { Facts, type Listed, TaskList, useTimeText } from '../canvas/panel.tsx';
import { useAnswer } from '../state/answers.ts';
import { useFigures, useText } from '../state/locale.ts';
import { showTasks, useProject } from '../state/session.ts';
import { datesIn, isSummary, useNotation } from '../state/tasks.ts';
import { CELLS } from '../tasks/cells/messages.ts';
import { Button } from '../ui/Button.tsx';
import { Badge, Callout } from '../ui/feedback.tsx';
import { NETWORK } from './messages.ts';
import styles from './network.module.css';
import { changeView, useView } from './view.ts';

interface TaskDetailsProps {
  task: Task;
  /** Absent while the diagram is being drawn again. */
  choice?: Choice;
}

export function TaskDetails({ task, choice }: TaskDetailsProps) {
  const text = useText(NETWORK);
  const project = useProject();
  const notation = useNotation();
  const { tasks } = project;
  const { uid } = task;
  const schedule = useAnswer('schedule', {});
  const dates = datesIn(schedule.project, schedule.data)(uid);
  const progress = progressOf(tasks, uid);
  const { indexOf, parent } = outlineOf(tasks);
  const row = indexOf.get(uid) ?? 0;
  const summary = tasks[parent[row]];
  const grandparent = summary && tasks[parent[parent[row]]];
  const { predecessors, successors } = neighboursOf(tasks, uid);

  function listed({ uid, link: { type, lag }, through }: Neighbour): Listed {
    const kind = type === 'FS' && !lag ? '' : linkCode(type, notation) + (lag ? formatLag(lag, notation) : '');
    const origin = through === undefined ? '' : text('inherited', { summary: labelIn(project, through) });
    return { uid, note: [kind, origin].filter(Boolean).join(' · ') };
  }

  return (
    <>
      <div className={styles.badges}>
        {dates?.critical && <Badge tone="critical">{text('isCritical')}</Badge>}
        {progress && <Badge>{text(progress)}</Badge>}
        {isSummary(task, project) && <Badge>{text('summary')}</Badge>}
        {task.manual && <Badge>{text('manual')}</Badge>}
      </div>
      {choice && <Whereabouts task={task} choice={choice} />}
      <TaskFacts task={task} dates={dates} />
      <div className="row">
        <Button onClick={() => changeView({ filter: { kind: 'neighbourhood', tasks: [uid] } })}>
          {text('showAround')}
        </Button>
        <Button onClick={() => showTasks([uid])}>{text('showInTasks')}</Button>
      </div>
      {summary && (
        <TaskList
          title={text('parent')}
          tasks={[{ uid: summary.uid, note: grandparent && pathTo(grandparent, tasks) }]}
        />
      )}
      <TaskList title={text('predecessors')} tasks={predecessors.map(listed)} />
      <TaskList title={text('successors')} tasks={successors.map(listed)} />
      <TaskList title={text('subtasks')} tasks={tasks.filter((_, other) => parent[other] === row)} />
    </>
  );
}

/** Says why the task, or some of a summary, has no arrow of its own on the diagram. */
function Whereabouts({ task, choice: { marked } }: Required<TaskDetailsProps>) {
  const text = useText(NETWORK);
  const project = useProject();
  const isFiltered = useView(({ filter }) => filter.kind !== 'all');
  const leaves = leavesOf(project.tasks, [task.uid]);
  const shown = new Set(marked.flatMap(({ uid, holds }) => holds ?? uid));
  const count = leaves.filter(({ uid }) => !shown.has(uid)).length;
  const counts = { count, total: leaves.length };

  function showAll() {
    changeView({ filter: { kind: 'all' } });
    focusCanvas();
  }

  if (leaves.length === 0) return <Callout>{text('inactive')}</Callout>;
  if (count > 0 && isFiltered) {
    return (
      <Callout>
        <p>{text(isSummary(task, project) ? 'someFiltered' : 'filtered', counts)}</p>
        <Button look="link" onClick={showAll}>
          {text('showAll')}
        </Button>
      </Callout>
    );
  }
  if (count > 0 && isSummary(task, project)) return <Callout>{text('someLeftOut', counts)}</Callout>;
  const isFolded = !isSummary(task, project) && marked.some(({ holds }) => holds?.includes(task.uid));
  return isFolded && <Callout>{text('inFoldedPart')}</Callout>;
}

function TaskFacts({ task, dates }: { task: Task; dates?: TaskDates }) {
  const text = useText(NETWORK);
  const constraintText = useText(CELLS);
  const { date } = useFigures();
  const time = useTimeText();
  const isLeaf = !isSummary(task, useProject());
  const elapsed = (seconds: number) => text('elapsedDays', { count: seconds / DAY });
  const duration = task.duration.elapsed && isLeaf ? elapsed : time;
  const { progress, constraint, levellingDelay } = task;
  const isUnderWay = isLeaf && progress && progress.actualFinish === undefined;

  const facts: [string, string][] = [[text('id'), task.id]];
  if (dates) facts.push([text('duration'), duration(dates.duration)]);
  if (isUnderWay) facts.push([text('remaining'), duration(Math.max(0, remainingOf(task)))]);
  if (dates) {
    facts.push(
      [text('start'), date(dates.start)],
      [text('finish'), date(dates.finish)],
      [text('lateFinish'), date(dates.lateFinish)],
      [text('totalSlack'), time(dates.totalSlack)],
      [text('freeSlack'), time(dates.freeSlack)],
    );
  }
  if (constraint?.date !== undefined) facts.push([constraintText(constraint.type), date(constraint.date)]);
  if (levellingDelay) facts.push([text('levellingDelay'), elapsed(levellingDelay)]);
  return <Facts facts={facts} />;
}
