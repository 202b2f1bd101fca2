import type { Locale } from '../../core/language/locale.ts';
import { describe, type Notice, type NoticeCode } from '../../core/language/notices/notices.ts';

/** Notices are shown in the app too, so the flags that act on them are named here. */
const FLAGS: Partial<Record<NoticeCode, string>> = {
  'no-crash-data': '--crash-data, --rule',
  'crash-data-in-past': '--from',
  'manual-tasks-hold': '--auto-schedule',
  'options-not-convex': '--discrete',
  'step-not-examined': '--all-reserves',
  'inexact-time-limit': '--time-limit',
};

export function explain(notice: Notice, locale: Locale): string {
  const [sentence, flags] = [describe(notice, locale), FLAGS[notice.code]];
  return flags ? `${sentence.replace(/\.$/, '')} (${flags}).` : sentence;
}
