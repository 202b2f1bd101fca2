import type { TaskList, TaskPair, VersionPreview } from '../../core/editing/newer/preview.ts';
import type { Uid } from '../../core/project/task.ts';
import { useFigures, useText } from '../state/locale.ts';
import { AndMore } from '../ui/AndMore.tsx';
import { Checkbox } from '../ui/choices.tsx';
import { Badge } from '../ui/feedback.tsx';
import { NEWER } from './messages.ts';
import styles from './versions.module.css';

const MOST_RENAMED_SHOWN = 200;

/** A line with a count that unfolds to its tasks. A warning starts unfolded. */
export function FoldedTasks({ label, list, warns }: { label: string; list: TaskList; warns?: boolean }) {
  const figures = useFigures();
  if (list.count === 0) return null;
  return (
    <details className={styles.folded} open={warns}>
      <summary>
        {label} <Badge tone={warns ? 'warning' : 'neutral'}>{figures.number(list.count)}</Badge>
      </summary>
      <ul className={styles.tasks}>
        {list.first.map((pair) => (
          <li key={`${pair.was} ${pair.now}`}>
            <Pair pair={pair} />
          </li>
        ))}
      </ul>
      <AndMore total={list.count} shown={list.first.length} />
    </details>
  );
}

interface RenamedTasksProps {
  pairs: VersionPreview['renamed'];
  accepted: Uid[];
  onChange(accepted: Uid[]): void;
}

export function RenamedTasks({ pairs, accepted, onChange }: RenamedTasksProps) {
  const text = useText(NEWER);
  const ticked = new Set(accepted);
  const tick = (uid: Uid, isSame: boolean) =>
    onChange(isSame ? [...accepted, uid] : accepted.filter((one) => one !== uid));
  return (
    <section className={styles.section}>
      <h3>{text('renamed')}</h3>
      <p className="muted small">{text('renamedAbout')}</p>
      {pairs.length > 1 && (
        <Checkbox
          checked={pairs.every(({ uid }) => ticked.has(uid))}
          onChange={(areSame) => onChange(areSame ? pairs.map(({ uid }) => uid) : [])}
        >
          {text('allRenamed', { count: pairs.length })}
        </Checkbox>
      )}
      <ul className={styles.tasks}>
        {pairs.slice(0, MOST_RENAMED_SHOWN).map((pair) => (
          <li key={pair.uid}>
            <Checkbox checked={ticked.has(pair.uid)} onChange={(isSame) => tick(pair.uid, isSame)}>
              <Pair pair={pair} /> {pair.hasFigures && <Badge tone="accent">{text('hasFigures')}</Badge>}
            </Checkbox>
          </li>
        ))}
      </ul>
      <AndMore total={pairs.length} shown={MOST_RENAMED_SHOWN} />
    </section>
  );
}

function Pair({ pair: { was, now, days, costs, prices } }: { pair: TaskPair }) {
  const text = useText(NEWER);
  const figures = useFigures();
  return (
    <>
      {was && now && was !== now ? `${was} → ${now}` : (now ?? was)}
      {days && <span className="muted"> · {`${figures.number(days[0])} → ${figures.days(days[1])}`}</span>}
      {costs && <span className="muted"> · {costs.map((cost) => figures.money(cost)).join(' → ')}</span>}
      {(['yours', 'theirs'] as const).map((whose) => {
        const price = prices?.[whose];
        const params = price && { days: { days: price.days }, cost: figures.signedMoney(price.extraCost) };
        return (
          params && (
            <span key={whose} className="muted">
              {' '}
              · {text(whose, params)}
            </span>
          )
        );
      })}
    </>
  );
}
