/** Entries that were refused. Each stays at its cell, with the reason, until it is mended or dismissed. */
import { create } from 'zustand';
import { useSession } from '../../state/session.ts';
import type { TaskCell } from './place.ts';

export interface RefusedEntry extends TaskCell {
  text: string;
  cause: unknown;
}

export const useRefused = create<{ entries: RefusedEntry[] }>(() => ({ entries: [] }));

/** Entries that the service has yet to answer. A refusal of one that was since retyped is of no interest. */
let awaited: TaskCell[] = [];

export const isSameCell = (one: TaskCell, other: TaskCell) => one.uid === other.uid && one.column === other.column;

export function keepRefused(entry: RefusedEntry): void {
  useRefused.setState(({ entries }) => ({ entries: [...entries.filter((old) => !isSameCell(old, entry)), entry] }));
}

/** Keeps the text if the service refuses the edit, as it does one that closes a loop of links. */
export async function keepIfRefused(cell: TaskCell, text: string, answer: Promise<void>): Promise<void> {
  awaited.push(cell);
  try {
    await answer;
  } catch (cause) {
    if (awaited.includes(cell)) keepRefused({ ...cell, text, cause });
  }
  awaited = awaited.filter((other) => other !== cell);
}

export function dismissRefused(isDismissed: (cell: TaskCell) => boolean): void {
  awaited = awaited.filter((cell) => !isDismissed(cell));
  const { entries } = useRefused.getState();
  if (entries.some(isDismissed)) useRefused.setState({ entries: entries.filter((entry) => !isDismissed(entry)) });
}

useSession.subscribe(({ stored }, before) => {
  if (stored?.id !== before.stored?.id) dismissRefused(() => true);
});
