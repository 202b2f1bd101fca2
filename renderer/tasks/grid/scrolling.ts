import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { HEADING_HEIGHT, ID_WIDTH, ROW_HEIGHT } from '../common/view.ts';
import type { Cursor } from './cursor.ts';
import { scroll, usePlace } from './place.ts';
import type { CellPosition } from './range.ts';

/** The grid opens where it was left, and from then on follows the cursor. */
export function useScrolling(ref: RefObject<HTMLElement | null>, cursor: Cursor, widths: readonly number[]): void {
  const anchor = usePlace((place) => place.corner);
  const revealed = useRef(scroll.offset && anchor);
  const reveal = useEffectEvent(() => ref.current && scrollToCell(ref.current, cursor.corner, widths));

  useLayoutEffect(() => {
    const grid = ref.current;
    if (!grid) return undefined;
    grid.scrollTo(scroll.offset);
    return () => {
      scroll.offset = { top: grid.scrollTop, left: grid.scrollLeft };
    };
  }, [ref]);
  useEffect(() => {
    if (revealed.current !== anchor) reveal();
  }, [anchor]);

  // A notice that appears under the grid must not cover the row that is being typed in.
  const revealIfCovered = useEffectEvent((grid: HTMLElement, heightBefore: number) => {
    const bottom = (cursor.corner.row + 1) * ROW_HEIGHT + HEADING_HEIGHT - grid.scrollTop;
    if (bottom > grid.clientHeight && bottom <= heightBefore) reveal();
  });
  useEffect(() => {
    const grid = ref.current;
    if (!grid) return undefined;
    let height = grid.clientHeight;
    const observer = new ResizeObserver(() => {
      revealIfCovered(grid, height);
      height = grid.clientHeight;
    });
    observer.observe(grid);
    return () => observer.disconnect();
  }, [ref]);
}

function scrollToCell(grid: HTMLElement, { row, column }: CellPosition, widths: readonly number[]): void {
  const top = row * ROW_HEIGHT;
  grid.scrollTop = Math.min(top, Math.max(grid.scrollTop, top + ROW_HEIGHT + HEADING_HEIGHT - grid.clientHeight));

  // The number and the name stay in place, so the other columns scroll from beneath them.
  const [name, ...others] = widths;
  const left = others.slice(0, Math.max(0, column - 1)).reduce((sum, width) => sum + width, 0);
  const right = ID_WIDTH + name + left + (others[column - 1] ?? 0);
  grid.scrollLeft = Math.min(left, Math.max(grid.scrollLeft, right - grid.clientWidth));
}
