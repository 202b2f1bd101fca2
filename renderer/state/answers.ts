import { hashKey, keepPreviousData, type Query, QueryClient, useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import type { Project } from '../../core/project/project.ts';
import { ask, type Progress, type QueryArgs, type QueryName, type QueryResult } from '../service/client.ts';
import { catchUp, useSession } from './session.ts';
import { isCancellation, isRefusal } from './toasts.ts';

export interface Answer<Data> {
  data?: Data;
  /** The revision that `data` answers for. While stale, its rows may differ from the open project's. */
  project?: Project;
  /** `data` is the answer to an earlier question, and the new one is on its way. */
  stale: boolean;
  error?: Error;
  progress?: Progress;
  cancelled: boolean;
  cancel(): void;
  retry(): void;
}

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: 'always',
      // An answer holds for as long as its revision, which is in its key.
      staleTime: Number.POSITIVE_INFINITY,
      structuralSharing: false,
      retry: (failures, failure) => isCancellation(failure) && failures < 3,
      retryDelay: 200,
    },
  },
});

useSession.subscribe(({ stored }, before) => {
  if (stored === before.stored) return;
  queryClient.removeQueries({ type: 'inactive' });
  useRuns.setState({}, true);
});

/** By question, since several parts of the window may wait for the same answer. */
const useRuns = create<Record<string, { progress?: Progress; cancelled?: boolean }>>(() => ({}));

function editionOf(data: unknown): unknown {
  return typeof data === 'object' && data !== null && 'edition' in data ? data.edition : undefined;
}

/** A target that gets more search improves the frontier. Whatever was read from it before is then asked for again. */
function dropOtherEditions(question: string, edition: unknown): void {
  if (edition === undefined) return;
  const predicate = ({ queryHash, state: { data: answer } }: Query) => {
    const own = typeof answer === 'object' && answer !== null && 'data' in answer ? editionOf(answer.data) : undefined;
    return queryHash !== question && own !== undefined && own !== edition;
  };
  queryClient.removeQueries({ predicate, type: 'inactive' });
  void queryClient.invalidateQueries({ predicate }, { cancelRefetch: false });
}

/** The other questions that wait for a long search would each start it again, so they are cancelled with it. */
function cancelWith(question: string): void {
  const runs = useRuns.getState();
  const predicate = ({ queryHash, state }: Query) =>
    queryHash === question || (state.fetchStatus === 'fetching' && runs[queryHash]?.progress !== undefined);
  const waiting = queryClient.getQueryCache().findAll({ predicate });
  useRuns.setState(Object.fromEntries(waiting.map(({ queryHash }) => [queryHash, { cancelled: true }])));
  for (const { queryKey } of waiting) void queryClient.cancelQueries({ queryKey, exact: true });
}

/** Asks the worker about the open project, and again after every edit. */
export function useAnswer<Name extends QueryName>(
  name: Name,
  args: QueryArgs<Name>,
  { enabled = true } = {},
): Answer<QueryResult<Name>> {
  const stored = useSession((session) => session.stored);
  const isSettled = useSession((session) => session.pending.length === 0);
  const queryKey = [stored?.id, stored?.revision, name, args];
  const question = hashKey(queryKey);
  const { progress, cancelled = false } = useRuns((runs) => runs[question]) ?? {};

  const query = useQuery({
    queryKey,
    enabled: enabled && isSettled && !cancelled,
    placeholderData: keepPreviousData,
    async queryFn({ signal }) {
      if (!stored) throw new Error('No project is open');
      const onProgress = (progress: Progress) => useRuns.setState({ [question]: { progress } });
      const data = await ask(stored.id, name, args, { signal, onProgress, revision: stored.revision }).catch(
        async (failure) => {
          // Catching up replaces this question with one about the newer revision.
          if (isRefusal(failure, 'project-changed')) await catchUp();
          throw failure;
        },
      );
      if (useRuns.getState()[question]?.progress) useRuns.setState({ [question]: {} });
      dropOtherEditions(question, editionOf(data));
      return { data, project: stored.project };
    },
  });

  // What is kept from an earlier question would pass for the answer to a cancelled one.
  const answered = enabled && !cancelled ? query.data : undefined;
  return {
    ...answered,
    stale: answered !== undefined && (query.isPlaceholderData || !isSettled),
    error: (enabled && query.error) || undefined,
    progress,
    cancelled,
    cancel: () => cancelWith(question),
    retry() {
      useRuns.setState({}, true);
      void query.refetch();
    },
  };
}
