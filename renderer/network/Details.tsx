import { DAY } from '../../core/calendar/time.ts';
import type { Diagram } from '../../core/diagram/diagram.ts';
import { nameOf } from '../../core/project/names.ts';
import type { Uid } from '../../core/project/task.ts';
import type { Choice, Drawn } from '../canvas/choice.ts';
import { Facts, TaskList } from '../canvas/panel.tsx';
import { useAnswer } from '../state/answers.ts';
import { useFigures, useText } from '../state/locale.ts';
import { showTasks, useProject, useSelection } from '../state/session.ts';
import { datesIn, isSummary, useTaskLookup } from '../state/tasks.ts';
import { Button } from '../ui/Button.tsx';
import { Badge } from '../ui/feedback.tsx';
import { Purpose } from './Account.tsx';
import { NETWORK } from './messages.ts';
import { Panel } from './Panel.tsx';
import { changeView, useView } from './view.ts';

export function Details({ diagram, choice }: { diagram: Diagram; choice: Choice }) {
  const text = useText(NETWORK);
  const [uid] = useSelection();
  const task = useTaskLookup()(uid);
  const { element } = choice;
  if (!task && !element) return null;
  return (
    <Panel
      label={text('details')}
      title={task ? nameOf(task) : element?.title}
      onClose={() => choice.choose(undefined)}
    >
      {task ? <TaskDetails uid={uid} /> : element && <ElementDetails diagram={diagram} element={element} />}
    </Panel>
  );
}

function TaskDetails({ uid }: { uid: Uid }) {
  const text = useText(NETWORK);
  const { days, date } = useFigures();
  const project = useProject();
  const { tasks, units } = project;
  const schedule = useAnswer('schedule', {});
  const dates = datesIn(schedule.project, schedule.data)(uid);
  const task = useTaskLookup()(uid);
  const isElapsed = task?.duration.elapsed && !isSummary(task, project);
  const duration = (seconds: number) =>
    isElapsed ? text('elapsedDays', { count: seconds / DAY }) : days(seconds / units.day);
  const predecessors = new Set(task?.links.map((link) => link.from));
  const successors = tasks.filter(({ links }) => links.some((link) => link.from === uid)).map((next) => next.uid);
  return (
    <>
      {dates?.critical && (
        <div>
          <Badge tone="critical">{text('isCritical')}</Badge>
        </div>
      )}
      {dates && (
        <Facts
          facts={[
            [text('duration'), duration(dates.duration)],
            [text('start'), date(dates.start)],
            [text('finish'), date(dates.finish)],
            [text('lateFinish'), date(dates.lateFinish)],
            [text('totalReserve'), days(dates.totalSlack / units.day)],
            [text('freeReserve'), days(dates.freeSlack / units.day)],
          ]}
        />
      )}
      <div className="row">
        <Button onClick={() => changeView({ filter: { kind: 'neighbourhood', tasks: [uid] } })}>
          {text('showAround')}
        </Button>
        <Button onClick={() => showTasks([uid])}>{text('showInTasks')}</Button>
      </div>
      <TaskList title={text('predecessors')} uids={[...predecessors]} />
      <TaskList title={text('successors')} uids={successors} />
    </>
  );
}

function ElementDetails({ diagram, element }: { diagram: Diagram; element: Drawn }) {
  const text = useText(NETWORK);
  const { kind, index } = element.subject;
  if (kind === 'part') return <p className="muted">{text('aboutPart')}</p>;
  if ('points' in element) {
    if (element.kind === 'dummy') return <DummyDetails arc={index} />;
    if (element.kind === 'gap') return <p className="muted">{text('aboutGap')}</p>;
    return element.kind === 'lag' && <p className="muted">{text('aboutLag')}</p>;
  }
  if (kind !== 'event') return null;
  const tasksAt = (end: 'from' | 'to') =>
    diagram.edges.flatMap((edge) => (diagram.nodes[edge[end]] === element && edge.uid) || []);
  return (
    <>
      <p className="muted">{text('aboutEvent')}</p>
      <TaskList title={text('arriving')} uids={tasksAt('to')} />
      <TaskList title={text('leaving')} uids={tasksAt('from')} />
    </>
  );
}

function DummyDetails({ arc }: { arc: number }) {
  const text = useText(NETWORK);
  const simple = useView((view) => view.simple);
  const dummy = useAnswer('networkAccount', { simple, arc }).data?.dummies[0];
  return (
    <>
      <p className="muted">{text('aboutDummies')}</p>
      {dummy?.arc === arc && <Purpose dummy={dummy} />}
    </>
  );
}
