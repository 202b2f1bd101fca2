/** A double click on something that makes, saves or closes acts once. */

const ACTS_ONCE = '[role^=menuitem], [data-once] button';

/** By the second click the button may be gone, so that click is dropped wherever it lands. */
export function dropSecondClicks(): void {
  let hasActed = false;
  function filter(event: MouseEvent) {
    if (event.detail <= 1) {
      hasActed = event.target instanceof Element && event.target.closest(ACTS_ONCE) !== null;
    } else if (hasActed) {
      event.preventDefault();
      event.stopPropagation();
    }
  }
  for (const type of ['mousedown', 'click', 'dblclick'] as const) addEventListener(type, filter, true);
}

/** Calls that come while an earlier one is still at work are dropped. */
export function oneAtATime<Args extends unknown[]>(act: (...args: Args) => Promise<unknown>) {
  let isAtWork = false;
  return async (...args: Args): Promise<void> => {
    if (isAtWork) return;
    isAtWork = true;
    await act(...args).finally(() => {
      isAtWork = false;
    });
  };
}
