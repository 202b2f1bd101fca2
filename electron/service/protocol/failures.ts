import type { z } from 'zod';
import { type Notice, Refusal } from '../../../core/language/notices/notices.ts';

export function validated<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new Refusal('request-invalid', { reason: path.length > 0 ? `${path.join('.')}: ${message}` : message });
}

/** What to tell the user. A fault of ours is also logged, with its stack. */
export function noticeOf(error: unknown): Notice {
  if (error instanceof Refusal) return error.notice;
  console.error(error);
  return { code: 'internal-fault', params: { reason: error instanceof Error ? error.message : String(error) } };
}

const STORAGE_FAILURES = [
  [/^(SQLITE_FULL|SQLITE_IOERR_SHMSIZE|ENOSPC|EDQUOT|EFBIG)/, 'storage-full'],
  [
    /^(SQLITE_(READONLY|CANTOPEN|PERM|IOERR)|EACCES|EPERM|EROFS|EIO|ENOENT|ENOTDIR|EISDIR|EEXIST)/,
    'storage-unwritable',
  ],
  [/^(SQLITE_(BUSY|LOCKED)|EBUSY)/, 'storage-busy'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'database-damaged'],
] as const;

/** A failure of the disk or the database at `path` as a Refusal. Any other error comes back as it is. */
export function explained(error: unknown, path: string): unknown {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const failure = STORAGE_FAILURES.find(([pattern]) => pattern.test(code));
  return failure ? new Refusal(failure[1], { path }) : error;
}
