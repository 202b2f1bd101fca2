import type { Diagram } from '../../core/diagram/diagram.ts';
import { nameOf } from '../../core/project/names.ts';
import type { Choice, Drawn } from '../canvas/choice.ts';
import { focusCanvas } from '../canvas/keyboard.ts';
import { TaskList } from '../canvas/panel.tsx';
import { useAnswer } from '../state/answers.ts';
import { useText } from '../state/locale.ts';
import { useChosenPlan } from '../state/plan.ts';
import { useSelection } from '../state/session.ts';
import { useTaskLookup } from '../state/tasks.ts';
import { Purpose } from './Account.tsx';
import { NETWORK } from './messages.ts';
import { Panel } from './Panel.tsx';
import { TaskDetails } from './TaskDetails.tsx';
import { useView } from './view.ts';

export function Details({ diagram, choice, isStale }: { diagram: Diagram; choice: Choice; isStale: boolean }) {
  const text = useText(NETWORK);
  const [uid] = useSelection();
  const task = useTaskLookup()(uid);
  const hasPlan = (useChosenPlan().data?.saved ?? 0) > 0;
  const { element } = choice;
  if (!task && !element) return null;

  function close() {
    choice.choose(undefined);
    focusCanvas();
  }

  return (
    <Panel label={text('details')} title={task ? nameOf(task) : element?.title} onClose={close}>
      {task && hasPlan && <p className="muted small">{text('beforePlan')}</p>}
      {task && <TaskDetails task={task} choice={isStale ? undefined : choice} />}
      {!task && element && <ElementDetails diagram={diagram} element={element} />}
    </Panel>
  );
}

function ElementDetails({ diagram, element }: { diagram: Diagram; element: Drawn }) {
  const text = useText(NETWORK);
  const { kind, index } = element.subject;
  if (element.holds) {
    return (
      <>
        <p className="muted">{text('aboutPart')}</p>
        <TaskList title={text('tasks')} tasks={element.holds} />
      </>
    );
  }
  if ('points' in element) {
    if (element.kind === 'dummy') return <DummyDetails arc={index} />;
    if (element.kind === 'gap') return <p className="muted">{text('aboutGap')}</p>;
    return element.wait && <p className="muted">{text(`${element.wait}Wait`)}</p>;
  }
  if (kind !== 'event') return null;
  const tasksAt = (end: 'from' | 'to') =>
    diagram.edges.flatMap((edge) => (diagram.nodes[edge[end]] === element && edge.uid) || []);
  return (
    <>
      <p className="muted">{text('aboutEvent')}</p>
      <TaskList title={text('arriving')} tasks={tasksAt('to')} />
      <TaskList title={text('leaving')} tasks={tasksAt('from')} />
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
