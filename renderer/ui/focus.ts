/** Where the focus goes when a dialog or a menu closes, or its element goes away: back to where the user was working. */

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
  // No event tells that the focused element has been removed.
  new MutationObserver(() => {
    if (place?.isConnected === false && !document.querySelector(OVERLAY)) focusFirstOf([GRID, 'main'].map(find));
  }).observe(document.body, { childList: true, subtree: true });
}

/** For Radix's `onCloseAutoFocus`, which knows only a trigger of its own. Focus that has moved on is left alone. */
export function giveFocusBack(event: Event): void {
  event.preventDefault();
  const toolbarsGrid = place?.matches('[data-toolbar] button') ? find(GRID) : null;
  focusFirstOf([toolbarsGrid, place, find(GRID), find('main')]);
}

const find = (selector: string) => document.querySelector<HTMLElement>(selector);

function focusFirstOf(candidates: (HTMLElement | null)[]): void {
  for (const candidate of candidates) {
    if (document.activeElement === document.body) candidate?.focus({ preventScroll: true });
  }
}
