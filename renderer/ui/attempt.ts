import { Refusal } from '../../core/language/notices/notices.ts';

/** The value that an entry reads as, or the refusal to show beside it. */
export function attempt<Value>(read: () => Value): Value | Refusal {
  try {
    return read();
  } catch (failure) {
    if (failure instanceof Refusal) return failure;
    throw failure;
  }
}
