/** A list with one chosen row. Tab stops at that row alone, and the arrow keys, Home and End choose another. */
import { type KeyboardEvent, type MouseEvent, type RefObject, useEffect, useRef } from 'react';
import styles from './checks.module.css';
import { chooseRow, usePlace } from './place.ts';

/** The last button of a row is the one that Enter presses. */
export const focusRow = (row?: Element | null) => [...(row?.querySelectorAll('button') ?? [])].at(-1)?.focus();

/** `list` names the list, so that it keeps its row when the user leaves. `first` is chosen until they choose. */
export function useRows<Body extends HTMLElement>(list: string, keys: string[], first = 0) {
  const remembered = usePlace(({ rows }) => rows[list]);
  const isRemembered = remembered !== undefined && keys.includes(remembered);
  const chosen = isRemembered ? keys.indexOf(remembered) : first;
  const ref = useRef<Body>(null);

  useEffect(() => {
    if (isRemembered) ref.current?.children[chosen]?.scrollIntoView({ block: 'nearest' });
  }, [isRemembered, chosen]);

  function onKeyDown(event: KeyboardEvent) {
    const next = { ArrowUp: chosen - 1, ArrowDown: chosen + 1, Home: 0, End: keys.length - 1 }[event.key];
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    focusRow(ref.current?.children[next]);
  }

  const row = (index: number) => ({
    'data-chosen': index === chosen || undefined,
    onFocus: () => chooseRow(list, keys[index]),
    onClick: ({ currentTarget }: MouseEvent) => {
      if (!currentTarget.contains(document.activeElement)) focusRow(currentTarget);
    },
  });
  const tabIndexOf = (index: number) => (index === chosen ? 0 : -1);
  return { chosen, body: { ref, onKeyDown, className: styles.rows }, row, tabIndexOf };
}

/** Gives a view's main list the keys when the user comes to Checks, unless they are already at work on something else. */
export function useFocusOnArrival({ body: { ref } }: { body: { ref: RefObject<HTMLElement | null> } }): void {
  useEffect(() => {
    if (document.activeElement?.matches('body, main, nav *')) focusRow(ref.current?.querySelector('[data-chosen]'));
  }, [ref]);
}
