import type { MouseEvent } from 'react';
import type { Seconds } from '../../core/calendar/time.ts';
import { hoursText } from '../../core/diagram/times.ts';
import { labelIn } from '../../core/project/names.ts';
import type { Uid } from '../../core/project/task.ts';
import { useFigures, useLocale } from '../state/locale.ts';
import { select, useProject } from '../state/session.ts';
import { AndMore } from '../ui/AndMore.tsx';
import styles from './panel.module.css';

const MOST_LISTED = 100;

export interface Listed {
  uid: Uid;
  note?: string;
}

/** Names that select their tasks. */
export function TaskList({ title, tasks }: { title: string; tasks: (Uid | Listed)[] }) {
  const project = useProject();
  if (tasks.length === 0) return null;
  const listed = tasks.slice(0, MOST_LISTED).map((task): Listed => (typeof task === 'string' ? { uid: task } : task));

  function jumpTo(uid: Uid, { currentTarget }: MouseEvent) {
    // A side panel then shows the other task, without this button.
    currentTarget.closest<HTMLElement>('section[tabindex]')?.focus();
    select([uid]);
  }

  return (
    <div>
      <h3>{title}</h3>
      <ul className={styles.list}>
        {listed.map(({ uid, note }) => (
          <li key={`${uid} ${note}`}>
            <button type="button" onClick={(event) => jumpTo(uid, event)}>
              {labelIn(project, uid)}
              {note && <small className="muted small">{note}</small>}
            </button>
          </li>
        ))}
      </ul>
      <AndMore total={tasks.length} shown={MOST_LISTED} />
    </div>
  );
}

/** Writes a working time in days, or in hours where a diagram does. */
export function useTimeText(): (time: Seconds) => string {
  const locale = useLocale();
  const { days } = useFigures();
  const { day } = useProject().units;
  return (time) => hoursText(time, day, locale) ?? days(time / day);
}

export function Facts({ facts }: { facts: [term: string, value: string][] }) {
  return (
    <dl className={styles.facts}>
      {facts.map(([term, value]) => (
        <div key={term}>
          <dt className="muted">{term}</dt>
          <dd className="figure">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
