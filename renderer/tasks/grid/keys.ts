import type { KeyboardEvent } from 'react';
import { letterOf } from '../../ui/keys.ts';
import type { ShownTask } from '../cells/rows.ts';
import { ROW_HEIGHT, toggleSummary } from '../common/view.ts';
import type { Cursor } from './cursor.ts';
import type { Editing } from './editing.ts';
import { addTask, deleteTasks, shiftLevel } from './outline-edits.ts';
import { clamped, moved } from './range.ts';

export interface GridState {
  rows: ShownTask[];
  cursor: Cursor;
  editing: Editing;
}

type KeyAction = (() => unknown) | undefined;

/** What a key does while no cell is being edited. A key without an action is left to the window. */
export function actionFor(event: KeyboardEvent, grid: GridState): KeyAction {
  const withCtrl = (event.ctrlKey || event.metaKey) && !event.altKey;
  if (event.altKey && event.shiftKey) return outlineAction(event, grid);
  return movement(event, grid) ?? (withCtrl ? shortcut(event, grid) : plainAction(event, grid));
}

function movement(event: KeyboardEvent, { rows, cursor }: GridState): KeyAction {
  const toEdge = event.ctrlKey || event.metaKey;
  const pageRows = Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 2;
  const target = moved(event.shiftKey ? cursor.corner : cursor.active, event.key, toEdge, pageRows);
  if (!target) return undefined;
  // A jump ends on the last task, not on the row that adds one.
  const cell = clamped(target, { row: rows.length - (toEdge ? 1 : 0), column: cursor.columns.length - 1 });
  return () => (event.shiftKey ? cursor.extendTo(cell) : cursor.moveTo(cell));
}

function outlineAction({ key }: KeyboardEvent, { rows, cursor }: GridState): KeyAction {
  if (key === 'ArrowRight') return () => shiftLevel(cursor, rows, 1);
  return key === 'ArrowLeft' ? () => shiftLevel(cursor, rows, -1) : undefined;
}

function shortcut(event: KeyboardEvent, { rows, cursor, editing }: GridState): KeyAction {
  if (event.key === 'Delete' || event.key === 'Backspace') return () => deleteTasks(cursor);
  if (event.key === 'Enter') return () => addTask(cursor);
  if (letterOf(event) === 'd') return editing.fillDown;
  const corner = { row: Math.max(0, rows.length - 1), column: cursor.columns.length - 1 };
  return letterOf(event) === 'a' ? () => cursor.choose({ active: { row: 0, column: 0 }, corner }) : undefined;
}

function plainAction({ key, shiftKey }: KeyboardEvent, { rows, cursor, editing }: GridState): KeyAction {
  const { row, column } = cursor.active;
  switch (key) {
    case 'Tab': {
      // Past either end of the row, Tab leaves the grid.
      const step = shiftKey ? -1 : 1;
      return cursor.columns[column + step] && (() => cursor.tab(step));
    }
    case 'Enter':
      return () => (editing.isBlank ? cursor.enter(shiftKey ? -1 : 1) : editing.begin());
    case 'F2':
      return () => editing.begin();
    case 'Escape':
      return editing.cancel;
    case 'Insert':
      return shiftKey ? undefined : () => addTask(cursor);
    case 'Delete':
    case 'Backspace':
      return editing.clear;
    case ' ':
      return () => rows[row]?.expanded !== undefined && toggleSummary(rows[row].task.uid);
    default:
      return key.length === 1 ? () => editing.begin(key) : undefined;
  }
}
