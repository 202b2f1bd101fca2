/** Where the focus goes when a dialog or a menu closes: back to where the user was working. */

const OVERLAY = '[role=dialog], [role=menu]';
const GRID = '[role=treegrid]';

/** The last element that was used outside dialogs and menus. */
let place: HTMLElement | null = null;
/** A button that is being pressed with the pointer while the user works in the grid. That is not leaving the grid. */
let pressedFromGrid: Element | null = null;

export function followFocus(): void {
  const isOnPage = (target: unknown): target is Element => target instanceof Element && !target.closest(OVERLAY);
  addEventListener(
    'pointerdown',
    ({ target }) => {
      // A menu's button opens it without taking the focus.
      const button = isOnPage(target) ? target.closest('button') : null;
      pressedFromGrid = document.activeElement?.closest(GRID) ? button : null;
      if (button && !pressedFromGrid) place = button;
    },
    true,
  );
  addEventListener('focusin', ({ target }) => {
    if (isOnPage(target) && target instanceof HTMLElement && target !== pressedFromGrid) place = target;
    pressedFromGrid = null;
  });
}

/** For Radix's `onCloseAutoFocus`, which knows only a trigger of its own. Focus that has moved on is left alone. */
export function giveFocusBack(event: Event): void {
  event.preventDefault();
  const grid = document.querySelector<HTMLElement>(GRID);
  const toolbarsGrid = place?.matches('[data-toolbar] button') ? grid : null;
  for (const candidate of [toolbarsGrid, place, grid, document.querySelector('main')]) {
    if (document.activeElement === document.body) candidate?.focus({ preventScroll: true });
  }
}
