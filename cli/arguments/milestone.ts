import type { Locale } from '../../core/language/locale.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { nameOf, pathTo } from '../../core/project/names.ts';
import type { Project } from '../../core/project/project.ts';
import { searchKey } from '../../core/project/search.ts';
import type { Task, Uid } from '../../core/project/task.ts';
import { printWarnings } from '../output/print.ts';

const FORCED_ID = /^id:\s*(.+)$/i;

/** The task that `--milestone` names. A UID always wins, so that a script means the same task in every release. */
export function milestoneNamed(text: string, { tasks }: Project, locale: Locale): Uid {
  const byUid = tasks.find(({ uid }) => uid === text);
  if (byUid) {
    const other = tasks.find((task) => task.id === text && task !== byUid);
    const params = other && { text, task: nameOf(byUid), id: byUid.id, other: nameOf(other) };
    if (params) printWarnings([{ level: 'warning', code: 'milestone-taken-as-uid', params }], locale);
    return byUid.uid;
  }

  const fitting = tasksThatFit(
    text.trim(),
    tasks.filter(({ inactive }) => !inactive),
  );
  if (fitting.length === 1) return fitting[0].uid;
  if (fitting.length === 0) throw new Refusal('milestone-unknown', { uid: text });
  throw new Refusal('milestone-ambiguous', {
    text,
    count: fitting.length,
    tasks: fitting.map((task) => `id:${task.id} (${pathTo(task, tasks)})`),
    example: `--milestone id:${fitting[0].id}`,
  });
}

/** Capitals, spacing and accents count only where they tell two tasks apart. */
function tasksThatFit(text: string, tasks: Task[]): Task[] {
  const forced = FORCED_ID.exec(text)?.[1];
  if (forced !== undefined) return tasks.filter(({ id }) => id === forced);
  if (text === '') return [];
  const withoutCase = (words: string) => words.normalize().trim().replace(/\s+/g, ' ').toLowerCase();
  const fits = [(words: string) => words.trim(), withoutCase, searchKey].map((keyOf) =>
    tasks.filter(({ id, name }) => [id, name].map(keyOf).includes(keyOf(text))),
  );
  return fits.find((fitting) => fitting.length > 0) ?? [];
}
