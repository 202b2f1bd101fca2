import type { z } from 'zod';

export interface Caller {
  signal: AbortSignal;
  reportProgress(share: number): void;
}

export interface Handler<Args, Result> {
  args: z.ZodType<Args>;
  run(args: Args, caller: Caller): Result | Promise<Result>;
}

export function handler<Args, Result>(args: z.ZodType<Args>, run: Handler<Args, Result>['run']): Handler<Args, Result> {
  return { args, run };
}
