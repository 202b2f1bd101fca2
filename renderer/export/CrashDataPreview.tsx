import { formatSpan } from '../../core/notation/spans.ts';
import { labelOf } from '../../core/project/names.ts';
import type { Task } from '../../core/project/task.ts';
import { CRASH_TABLE } from '../import/messages.ts';
import { PriceChange } from '../import/PriceChange.tsx';
import { useText } from '../state/locale.ts';
import { useNotation, useTaskLookup } from '../state/tasks.ts';
import styles from './export.module.css';
import { CRASH_FIELDS, EXPORT } from './messages.ts';

const MOST_SHOWN = 5;

/** How the first few tasks are read, so that a wrong field or a wrong kind of cost shows at once. */
export function CrashDataPreview({ tasks: read }: { tasks: readonly Task[] }) {
  const [text, shared, rows] = [useText(CRASH_FIELDS), useText(EXPORT), useText(CRASH_TABLE)];
  const tasks = read.filter(({ crash }) => crash?.options.length);
  const [notation, findTask] = [useNotation(), useTaskLookup()];
  if (tasks.length === 0) return <p className="muted">{text('nothingRead')}</p>;

  return (
    <section className="stack">
      <h3>{text('read', { count: tasks.length })}</h3>
      <table className="table">
        <thead>
          <tr>
            <th>{shared('task')}</th>
            <th className="figure">{rows('duration')}</th>
            <th>{rows('shortensTo')}</th>
          </tr>
        </thead>
        <tbody>
          {tasks.slice(0, MOST_SHOWN).map((task) => (
            <tr key={task.uid}>
              <td className={styles.name}>
                <div className="clipped" title={labelOf(task)}>
                  {labelOf(task)}
                </div>
              </td>
              <td className="figure">{formatSpan(task.duration, notation)}</td>
              <td>
                <PriceChange task={findTask(task.uid) ?? task} crash={task.crash} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {tasks.length > MOST_SHOWN && (
        <p className="muted small">{rows('moreRows', { count: tasks.length - MOST_SHOWN })}</p>
      )}
    </section>
  );
}
