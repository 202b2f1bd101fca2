import { create } from 'zustand';
import type { Message } from '../../core/language/messages.ts';
import type { CallOptions, Progress } from '../service/client.ts';

/** Something that the user waits for, such as reading or writing a file. */
export interface Work {
  label: Message;
  progress?: Progress;
  cancel(): void;
}

export const useWork = create<{ work?: Work }>(() => ({}));

/** Shows the work's progress, with a way to cancel it, for as long as it runs. */
export async function whileBusy<Result>(
  label: Message,
  run: (options: CallOptions) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const work = { label, cancel: () => controller.abort() };
  useWork.setState({ work });
  try {
    return await run({
      signal: controller.signal,
      onProgress: (progress) => useWork.setState({ work: { ...work, progress } }),
    });
  } finally {
    useWork.setState({ work: undefined });
  }
}
