import type { z } from 'zod';
import type { Progress } from './protocol.ts';

export interface Caller {
  signal: AbortSignal;
  reportProgress(progress: Progress): void;
}

export interface Handler<Args, Result> {
  args: z.ZodType<Args>;
  run(args: Args, caller: Caller): Result | Promise<Result>;
}

export function handler<Args, Result>(args: z.ZodType<Args>, run: Handler<Args, Result>['run']): Handler<Args, Result> {
  return { args, run };
}
