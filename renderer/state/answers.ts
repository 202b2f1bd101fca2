import { hashKey, keepPreviousData, type Query, QueryClient, useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import type { Project } from '../../core/project/project.ts';
import { ask, type QueryArgs, type QueryName, type QueryResult } from '../service/client.ts';
import { catchUp, useSession } from './session.ts';
import { isCancellation, isRefusal } from './toasts.ts';

export interface Answer<Data> {
  data?: Data;
  /** The revision that `data` answers for. While stale, its rows may differ from the open project's. */
  project?: Project;
  /** `data` is the answer to an earlier question, and the new one is on its way. */
  stale: boolean;
  error?: Error;
  progress?: number;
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
const useRuns = create<Record<string, { progress?: number; cancelled?: boolean }>>(() => ({}));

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
      const onProgress = (share: number) => useRuns.setState({ [question]: { progress: share } });
      const data = await ask(stored.id, name, args, { signal, onProgress, revision: stored.revision }).catch(
        async (failure) => {
          // Catching up replaces this question with one about the newer revision.
          if (isRefusal(failure, 'project-changed')) await catchUp();
          throw failure;
        },
      );
      dropOtherEditions(question, editionOf(data));
      return { data, project: stored.project };
    },
  });

  const answered = enabled ? query.data : undefined;
  return {
    ...answered,
    stale: answered !== undefined && (query.isPlaceholderData || !isSettled),
    error: (enabled && query.error) || undefined,
    progress,
    cancelled,
    cancel() {
      useRuns.setState({ [question]: { cancelled: true } });
      void queryClient.cancelQueries({ queryKey });
    },
    retry() {
      useRuns.setState({ [question]: {} });
      void query.refetch();
    },
  };
}
