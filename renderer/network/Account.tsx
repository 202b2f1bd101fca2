import { group } from 'd3-array';
import { idOf } from '../../core/diagram/diagram.ts';
import type { DummyAccount, NetworkCounts, TaskPair } from '../../core/diagram/network/account.ts';
import type { Choice } from '../canvas/choice.ts';
import { Facts } from '../canvas/panel.tsx';
import { useAnswer } from '../state/answers.ts';
import { useFigures, useText } from '../state/locale.ts';
import { editWithUndo } from '../state/session.ts';
import { useTaskNames } from '../state/tasks.ts';
import { AndMore } from '../ui/AndMore.tsx';
import { Answered } from '../ui/Answered.tsx';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/feedback.tsx';
import { NETWORK } from './messages.ts';
import styles from './network.module.css';
import { Panel } from './Panel.tsx';
import { changeView, useView } from './view.ts';

const MOST_LINKS_LISTED = 30;
const MOST_SUCCESSORS_NAMED = 3;

/** How this was built: the counts, the redundant links, and what each dummy is for. */
export function Account({ choice }: { choice: Choice }) {
  const text = useText(NETWORK);
  const answer = useAnswer('networkAccount', { simple: useView((view) => view.simple) });
  return (
    <Panel label={text('built')} onClose={() => changeView({ showsAccount: false })}>
      <Answered answer={answer}>
        {({ counts, redundant, dummies }) => (
          <>
            <Counts {...counts} />
            <Redundant links={redundant} disabled={answer.stale} />
            {dummies.length > 0 && <Dummies dummies={dummies} total={counts.dummies} choice={choice} />}
          </>
        )}
      </Answered>
    </Panel>
  );
}

function Counts({ partial, ...counts }: NetworkCounts) {
  const text = useText(NETWORK);
  const { number } = useFigures();
  return (
    <div className="stack">
      <p>
        <strong>{text('verdict', counts)}</strong> <span className="muted">{text('aboutDummies')}</span>
      </p>
      {partial && <Callout>{text('partial')}</Callout>}
      <Facts facts={(['tasks', 'events', 'dummies', 'lags'] as const).map((key) => [text(key), number(counts[key])])} />
    </div>
  );
}

function Redundant({ links, disabled }: { links: TaskPair[]; disabled: boolean }) {
  const text = useText(NETWORK);
  const nameOf = useTaskNames();
  const count = links.length;

  const remove = () => editWithUndo({ kind: 'removeLinks', links }, { message: NETWORK.removed, params: { count } });

  return (
    <div className="stack">
      <div>
        <h3>{text('redundant')}</h3>
        <p className="muted">{text(count > 0 ? 'aboutRedundant' : 'noRedundant')}</p>
      </div>
      {count > 0 && (
        <>
          <Button disabled={disabled} onClick={remove}>
            {text('remove', { count })}
          </Button>
          <ul className={styles.entries}>
            {links.slice(0, MOST_LINKS_LISTED).map(({ from, to }) => (
              <li key={`${from} ${to}`}>
                {nameOf(from)} → {nameOf(to)}
              </li>
            ))}
          </ul>
          <AndMore total={count} shown={MOST_LINKS_LISTED} />
        </>
      )}
    </div>
  );
}

function Dummies({ dummies, total, choice }: { dummies: DummyAccount[]; total: number; choice: Choice }) {
  const text = useText(NETWORK);
  return (
    <div className="stack">
      <h3>{text('purposes')}</h3>
      <ul className={styles.entries}>
        {dummies.map((dummy) => (
          <li key={dummy.arc}>
            <Button look="link" onClick={() => choice.choose({ id: idOf({ kind: 'arc', index: dummy.arc }) })}>
              {dummy.from} → {dummy.to}
            </Button>
            <Purpose dummy={dummy} />
          </li>
        ))}
      </ul>
      <AndMore total={total} shown={dummies.length} />
    </div>
  );
}

export function Purpose({ dummy: { role, links } }: { dummy: DummyAccount }) {
  const text = useText(NETWORK);
  const { list } = useFigures();
  const nameOf = useTaskNames();
  if (role !== 'links')
    return <p>{text(({ start: 'forStart', finish: 'forFinish', junction: 'forJunction' } as const)[role])}</p>;
  const bySuccessor = [...group(links, (link) => link.to)];
  return (
    <div>
      {bySuccessor.slice(0, MOST_SUCCESSORS_NAMED).map(([uid, into]) => (
        <p key={uid}>
          {text('forLinks', {
            successor: nameOf(uid),
            predecessors: list(
              into.map(({ from }) => nameOf(from)),
              4,
            ),
          })}
        </p>
      ))}
      <AndMore total={bySuccessor.length} shown={MOST_SUCCESSORS_NAMED} />
    </div>
  );
}
