/** Keeps this window in step with what other windows store, and takes up its work again after a lost connection. */
import { useConnection } from '../service/connection.ts';
import { queryClient } from './answers.ts';
import { catchUp, chooseTarget, useSession } from './session.ts';
import { dismissFailures, isRefusal } from './toasts.ts';

/** How often a window that is on show asks whether anything has changed. */
export const WATCH_INTERVAL_MS = 1000;

/** Returns the function that stops watching. */
export function watchService(): () => void {
  let isAsking = false;
  async function look() {
    if (isAsking || document.hidden) return;
    isAsking = true;
    await catchUp();
    isAsking = false;
  }

  const timer = setInterval(look, WATCH_INTERVAL_MS);
  const listening = new AbortController();
  addEventListener('focus', look, { signal: listening.signal });
  document.addEventListener('visibilitychange', look, { signal: listening.signal });
  const unsubscribe = useConnection.subscribe(({ isLost }, before) => before.isLost && !isLost && recover());
  return () => {
    clearInterval(timer);
    listening.abort();
    unsubscribe();
  };
}

function recover(): void {
  dismissFailures('service-unreachable');
  void queryClient.refetchQueries({
    type: 'active',
    predicate: ({ state }) => isRefusal(state.error, 'service-unreachable'),
  });
  // A target is shown before it is stored, and stays on show if that fails.
  const { stored, target } = useSession.getState();
  if (stored) chooseTarget(target);
}
