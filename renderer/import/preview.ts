import { useEffect, useState } from 'react';
import type { CrashPreview } from '../../core/formats/tables/crash-table/preview.ts';
import { ask, type PickedFile, type QueryArgs } from '../service/client.ts';
import { useProjectId } from '../state/session.ts';

/** What the user has said about how to read the table. */
export type Reading = Omit<QueryArgs<'crashTable'>, 'bytes'>;

interface PreviewResult {
  reading?: Reading;
  /** The last one made. It outlasts a failure, so that the columns can be set back. */
  preview?: CrashPreview;
  failure?: unknown;
}

/** Not `useAnswer`, which would make a cache key of every byte of the file. */
export function usePreview({ bytes }: PickedFile, reading: Reading) {
  const projectId = useProjectId();
  const [outcome, setOutcome] = useState<PreviewResult>({});

  useEffect(() => {
    const asking = new AbortController();
    const settle = (result: PreviewResult) => {
      if (!asking.signal.aborted) setOutcome(({ preview }) => ({ reading, preview, ...result }));
    };
    ask(projectId, 'crashTable', { bytes, ...reading }, { signal: asking.signal }).then(
      (preview) => settle({ preview }),
      (failure) => settle({ failure }),
    );
    return () => asking.abort();
  }, [projectId, bytes, reading]);

  const isWorking = outcome.reading !== reading;
  return { preview: outcome.preview, failure: isWorking ? undefined : outcome.failure, isWorking };
}
