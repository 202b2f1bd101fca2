import { ChevronRight, Ellipsis, Equal, type LucideIcon, MoveRight, Waypoints } from 'lucide-react';
import { Fragment, type KeyboardEvent, type MouseEvent, useEffect, useRef } from 'react';
import type { PartRow } from '../../core/diagram/network/part-rows.ts';
import { timeText } from '../../core/diagram/times.ts';
import { useLocale, useText } from '../state/locale.ts';
import { useProject } from '../state/session.ts';
import { Button } from '../ui/Button.tsx';
import { STRUCTURE } from './messages.ts';
import styles from './structure.module.css';
import { choosePart, fold, listMoreOf } from './view.ts';

const ICONS: Record<PartRow['kind'], LucideIcon> = {
  series: Ellipsis,
  parallel: Equal,
  module: Waypoints,
  arc: MoveRight,
};
const INDENT = 14;
/** Deeper rows indent no further, or their names would have no room. */
const DEEPEST_INDENT = 9;

export function PartTree({ rows, chosen }: { rows: PartRow[]; chosen: PartRow }) {
  const text = useText(STRUCTURE);
  const tree = useRef<HTMLDivElement>(null);
  const place = rows.indexOf(chosen);
  const elementOf = ({ part }: PartRow) => tree.current?.querySelector<HTMLElement>(`[data-part="${part}"]`);

  useEffect(() => {
    tree.current?.querySelector(`[data-part="${chosen.part}"]`)?.scrollIntoView({ block: 'nearest' });
  }, [chosen.part]);

  function goTo(row?: PartRow) {
    if (!row) return;
    choosePart(row.key);
    elementOf(row)?.focus();
  }

  /** The choice stays, so that the diagram shows the fold. If the fold hides it, the part above is chosen. */
  function toggle(row: PartRow) {
    const between = rows.slice(rows.indexOf(row) + 1, place + 1);
    const hidesChosen = row.open && between.length > 0 && between.every(({ depth }) => depth > row.depth);
    if (hidesChosen) goTo(rows.find(({ key }) => key === row.parent));
    else elementOf(chosen)?.focus({ preventScroll: true });
    fold(row.key, row.open === true);
  }

  /** The button goes away, so the row before it takes the focus. */
  function listMore(after: PartRow) {
    elementOf(after)?.focus();
    listMoreOf(after.parent ?? after.key);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    const focused = rows.find(({ part }) => String(part) === (event.target as HTMLElement).dataset.part) ?? chosen;
    const at = rows.indexOf(focused);
    const actions: Record<string, () => void> = {
      ArrowUp: () => goTo(rows[at - 1]),
      ArrowDown: () => goTo(rows[at + 1]),
      Home: () => goTo(rows[0]),
      End: () => goTo(rows.at(-1)),
      ArrowRight: () => (focused.open === false ? fold(focused.key, false) : focused.open && goTo(rows[at + 1])),
      ArrowLeft: () =>
        focused.open && at > 0 ? fold(focused.key, true) : goTo(rows.find(({ key }) => key === focused.parent)),
    };
    if (!(event.key in actions)) return;
    event.preventDefault();
    actions[event.key]();
  }

  return (
    <div ref={tree} className={styles.tree} role="tree" aria-label={text('tree')} onKeyDown={onKeyDown}>
      {rows.map((row) => (
        <Fragment key={row.key}>
          <Row row={row} isChosen={row === chosen} onToggle={toggle} />
          {row.more > 0 && (
            <Button
              look="quiet"
              role="treeitem"
              aria-level={row.depth + 1}
              style={indentOf(row)}
              onClick={() => listMore(row)}
            >
              {text('more', { count: row.more })}
            </Button>
          )}
        </Fragment>
      ))}
    </div>
  );
}

function indentOf({ depth }: PartRow) {
  return { paddingLeft: Math.min(depth, DEEPEST_INDENT) * INDENT + 2 };
}

function Row({ row, isChosen, onToggle }: { row: PartRow; isChosen: boolean; onToggle(row: PartRow): void }) {
  const text = useText(STRUCTURE);
  const days = timeText(row.duration, useProject().units.day, useLocale());
  const Icon = ICONS[row.kind];

  /** A folded part would be drawn as one arrow, so a click unfolds it as well. */
  function choose() {
    choosePart(row.key);
    if (row.open === false) fold(row.key, false);
  }

  function toggle(event: MouseEvent) {
    if (row.depth === 0) return;
    event.stopPropagation();
    onToggle(row);
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the tree handles the keys of all its rows
    <div
      className={styles.row}
      style={indentOf(row)}
      role="treeitem"
      tabIndex={isChosen ? 0 : -1}
      title={row.critical ? `${row.name} (${text('critical')})` : row.name}
      aria-level={row.depth + 1}
      aria-selected={isChosen}
      aria-expanded={row.open}
      data-part={row.part}
      data-critical={row.critical}
      onClick={choose}
    >
      <ChevronRight className={styles.twisty} aria-hidden onClick={toggle} />
      <Icon className={styles.kind} aria-hidden />
      <span className={styles.name}>
        <span className="clipped">{row.name}</span>
        {row.kind !== 'arc' && (
          <span className="muted small clipped">{`${text(row.kind)} · ${text('tasks', { count: row.tasks })}`}</span>
        )}
      </span>
      <span className="muted small figure">{days}</span>
    </div>
  );
}
