import { optionFindings } from '../../core/crashing/model/cost-curve.ts';
import type { RowMatch } from '../../core/formats/tables/crash-table/match.ts';
import { formatSpan } from '../../core/notation/spans.ts';
import { labelOf } from '../../core/project/names.ts';
import type { Task } from '../../core/project/task.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { useNotation, useTaskLookup } from '../state/tasks.ts';
import { Badge } from '../ui/feedback.tsx';
import styles from './import.module.css';
import { CRASH_TABLE } from './messages.ts';
import { PriceChange } from './PriceChange.tsx';

const MOST_SHOWN = 200;

/** What each row does to the project, those that need a look first. */
export function RowMatches({ rows }: { rows: RowMatch[] }) {
  const text = useText(CRASH_TABLE);
  const findTask = useTaskLookup();
  const faulty = rows.filter(({ fault }) => fault);
  const taskOf = ({ uid = '' }: RowMatch) => findTask(uid);
  const ready = rows.filter(({ crash }) => crash !== undefined).map((match) => withDoubt(match, taskOf(match)));
  const doubtful = ready.filter(({ doubt }) => doubt);
  const listed = [...faulty, ...doubtful, ...ready.filter(({ doubt }) => !doubt)];
  const asBefore = rows.filter(({ isAsBefore }) => isAsBefore).length;
  const empty = rows.length - listed.length - asBefore;

  return (
    <section className="stack">
      <div className="row" aria-live="polite">
        <h3>{text('rows')}</h3>
        <Badge tone="accent">{text('ready', { count: ready.length })}</Badge>
        {doubtful.length > 0 && <Badge tone="warning">{text('doubtful', { count: doubtful.length })}</Badge>}
        {faulty.length > 0 && <Badge tone="critical">{text('faulty', { count: faulty.length })}</Badge>}
        {asBefore > 0 && <Badge>{text('asBefore', { count: asBefore })}</Badge>}
        {empty > 0 && <Badge>{text('empty', { count: empty })}</Badge>}
      </div>
      {listed.length > 0 && (
        <table className={`table ${styles.matches}`}>
          <thead>
            <tr>
              <th className="figure">{text('row')}</th>
              <th>{text('task')}</th>
              <th className="figure">{text('duration')}</th>
              <th>{text('shortensTo')}</th>
            </tr>
          </thead>
          <tbody>
            {listed.slice(0, MOST_SHOWN).map((match) => (
              <MatchRow key={match.row} match={match} task={taskOf(match)} />
            ))}
          </tbody>
        </table>
      )}
      {listed.length > MOST_SHOWN && <p className="muted">{text('moreRows', { count: listed.length - MOST_SHOWN })}</p>}
    </section>
  );
}

/** What Optimise would say of the row's options is better said before they are applied. */
function withDoubt(match: RowMatch, task: Task | undefined): RowMatch {
  const [crash, { doubt }] = [match.crash ?? undefined, match];
  return doubt || !task ? match : { ...match, doubt: optionFindings({ ...task, crash }, crash?.discrete === true)[0] };
}

function MatchRow({ match: { row, key, crash, fault, doubt }, task }: { match: RowMatch; task?: Task }) {
  const explain = useExplanation();
  const notation = useNotation();

  return (
    <tr>
      <td className="figure muted">{row}</td>
      <td>{task ? labelOf(task) : key}</td>
      <td className="figure">{task && formatSpan(task.duration, notation)}</td>
      <td>
        {task && crash !== undefined && <PriceChange task={task} crash={crash ?? undefined} />}
        {fault && <p className={styles.fault}>{explain(fault)}</p>}
        {doubt && <p className={styles.doubt}>{explain(doubt)}</p>}
      </td>
    </tr>
  );
}
