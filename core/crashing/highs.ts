import type { Highs } from 'highs';

let loading: Promise<Highs> | undefined;

/** HiGHS is large, so it is loaded when it is first needed. */
export function loadHighs(): Promise<Highs> {
  loading ??= import('highs').then(({ default: load }) => load());
  return loading;
}
