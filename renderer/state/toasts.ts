import { create } from 'zustand';
import type { Message, Params } from '../../core/language/messages.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { isSame } from '../../core/project/same.ts';
import { onUnreadableFile } from '../service/files.ts';
import { useDialog } from './dialogs.ts';

/** A sentence already in the user's language, or one to be put into it when shown. */
export type Wording = string | { message: Message; params?: Params };

export type Toast = { id: number; shownAt: number } & (
  | { wording: Wording; action?: ToastAction }
  | { failure: unknown }
);

export interface ToastAction {
  label: Message;
  run(): void;
}

export const SHOWN_FOR_MS = 7000;
const MOST_AT_ONCE = 3;
let lastId = 0;

export const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

/** Takes the place of an earlier toast with the same words, and gives the id to dismiss it by. */
export function toast(wording: Wording, action?: ToastAction): number {
  for (const other of useToasts.getState().toasts)
    if ('wording' in other && isSame(other.wording, wording)) dismiss(other.id);
  show({ id: ++lastId, shownAt: Date.now(), wording, action });
  return lastId;
}

export function reportFailure(failure: unknown): void {
  if (isCancellation(failure)) return;
  // A failure that happens again takes the place of its earlier toast.
  if (failure instanceof Refusal)
    dismissWhere((other) => other instanceof Refusal && other.message === failure.message);
  show({ id: ++lastId, shownAt: Date.now(), failure });
}

onUnreadableFile(reportFailure);

// A toast would lie over the dialog's buttons, with an Undo that has nothing to do with them.
useDialog.subscribe(({ render }) => render && useToasts.setState({ toasts: [] }));

export function isCancellation(failure: unknown): boolean {
  return isRefusal(failure, 'job-cancelled');
}

export function isRefusal(failure: unknown, code: Refusal['code']): boolean {
  return failure instanceof Refusal && failure.code === code;
}

export function dismiss(id: number): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other.id !== id) }));
}

/** Those with this code, or else all. */
export function dismissFailures(code?: Refusal['code']): void {
  dismissWhere((failure) => code === undefined || isRefusal(failure, code));
}

/** For when the user goes on to another edit. A failure that came a moment ago may not have been seen yet. */
export function dismissSeenFailures(): void {
  for (const other of useToasts.getState().toasts) {
    if ('failure' in other && Date.now() - other.shownAt > SHOWN_FOR_MS) dismiss(other.id);
  }
}

function dismissWhere(matches: (failure: unknown) => boolean): void {
  useToasts.setState(({ toasts }) => ({
    toasts: toasts.filter((other) => !('failure' in other && matches(other.failure))),
  }));
}

function show(added: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: [...toasts, added].slice(-MOST_AT_ONCE) }));
}
