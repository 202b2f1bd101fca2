import { createContext, type ReactNode, useContext, useId, useLayoutEffect, useState } from 'react';
import { createStore, useStore } from 'zustand';

/** For each kind of message, those who would show it, in the order in which they came. */
const createQueues = () => createStore<Record<string, string[] | undefined>>(() => ({}));

const Queues = createContext<ReturnType<typeof createQueues> | undefined>(undefined);

/** Several parts of a screen may wait for one calculation. Within this, only the first of them says so. */
export function OneAtATime({ children }: { children: ReactNode }) {
  const [queues] = useState(createQueues);
  return <Queues value={queues}>{children}</Queues>;
}

/** Shows its children unless another of its kind, within the same `OneAtATime`, came first. */
export function IfFirst({ kind, children }: { kind: string; children: ReactNode }) {
  const id = useId();
  const [own] = useState(createQueues);
  const queues = useContext(Queues) ?? own;
  useLayoutEffect(() => {
    queues.setState((all) => ({ [kind]: [...(all[kind] ?? []), id] }));
    return () => queues.setState((all) => ({ [kind]: all[kind]?.filter((other) => other !== id) }));
  }, [queues, kind, id]);
  return useStore(queues, (all) => (all[kind]?.[0] ?? id) === id) && children;
}
