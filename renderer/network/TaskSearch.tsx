import { type KeyboardEvent, useId, useMemo, useState } from 'react';
import { labelOf, pathTo } from '../../core/project/names.ts';
import { outlineOf } from '../../core/project/outline.ts';
import { searchTasks } from '../../core/project/search.ts';
import type { Task, Uid } from '../../core/project/task.ts';
import { useText } from '../state/locale.ts';
import { useProject, useSelection } from '../state/session.ts';
import { SearchInput } from '../ui/fields.tsx';
import { NETWORK } from './messages.ts';
import styles from './network.module.css';
import { useSearch } from './view.ts';

const MOST_LISTED = 5;

/** Goes to the first match as the user types. Enter or ↓ goes to the next, and Shift+Enter or ↑ back. */
export function TaskSearch({ onFind }: { onFind(uid: Uid): void }) {
  const text = useText(NETWORK);
  const listId = useId();
  const { tasks } = useProject();
  const [selected] = useSelection();
  const { query } = useSearch();
  const [isListing, setListing] = useState(false);
  const matches = useMemo(() => searchTasks(tasks, query), [tasks, query]);
  const place = matches.findIndex(({ uid }) => uid === selected);
  const page = Math.floor(Math.max(0, place) / MOST_LISTED) * MOST_LISTED;
  const listed = isListing && matches.length > 1 ? matches.slice(page, page + MOST_LISTED) : [];

  function search(next: string) {
    useSearch.setState({ query: next });
    setListing(true);
    const [first] = searchTasks(tasks, next);
    if (first) onFind(first.uid);
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey } = event;
    if (matches.length === 0 || !['Enter', 'ArrowDown', 'ArrowUp'].includes(key)) return;
    event.preventDefault();
    // Enter puts the list away, since it may cover the task that is found.
    setListing(key !== 'Enter');
    const isBack = key === 'ArrowUp' || shiftKey;
    onFind(matches[((isBack ? Math.max(0, place) - 1 : place + 1) + matches.length) % matches.length].uid);
  }

  function pick(uid: Uid) {
    setListing(false);
    onFind(uid);
  }

  return (
    <div className={styles.search}>
      <SearchInput
        label={text('search')}
        value={query}
        aria-controls={listed.length > 0 ? listId : undefined}
        onChange={search}
        onKeyDown={onKeyDown}
        onClick={() => setListing(true)}
        onBlur={() => setListing(false)}
      />
      <output className="muted small figure">
        {query.trim() && text(place < 0 ? 'matchCount' : 'found', { place: place + 1, count: matches.length })}
      </output>
      {listed.length > 0 && (
        <div id={listId} className={styles.matches} role="listbox" aria-label={text('matches')}>
          {listed.map((task) => (
            <Match key={task.uid} task={task} isCurrent={task.uid === selected} onPick={pick} />
          ))}
        </div>
      )}
    </div>
  );
}

function Match({ task, isCurrent, onPick }: { task: Task; isCurrent: boolean; onPick(uid: Uid): void }) {
  const { tasks } = useProject();
  const { indexOf, parent } = outlineOf(tasks);
  const summary = tasks[parent[indexOf.get(task.uid) ?? 0]];
  return (
    <button
      type="button"
      role="option"
      tabIndex={-1}
      title={pathTo(task, tasks)}
      aria-selected={isCurrent}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => onPick(task.uid)}
    >
      <span className="clipped">{labelOf(task)}</span>
      {summary && <span className="muted small clipped">{labelOf(summary)}</span>}
    </button>
  );
}
