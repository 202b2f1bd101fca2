import type { FieldChange, Shown } from '../../core/formats/mspdi/write/changes.ts';
import { formatLinks } from '../../core/notation/links.ts';
import { formatSpan } from '../../core/notation/spans.ts';
import { useFigures, useText } from '../state/locale.ts';
import { useNotation } from '../state/tasks.ts';
import styles from './export.module.css';
import { CHANGED_FIELDS, EXPORT } from './messages.ts';

export function ChangeTable({ changes }: { changes: readonly FieldChange[] }) {
  const [text, fieldName] = [useText(EXPORT), useText(CHANGED_FIELDS)];
  const show = useShown();
  return (
    <table className={`table ${styles.changes}`}>
      <thead>
        <tr>
          <th>{text('task')}</th>
          <th>{text('field')}</th>
          <th className="figure">{text('from')}</th>
          <th className="figure">{text('to')}</th>
        </tr>
      </thead>
      {byTask(changes).map((group) => (
        <tbody key={group[0].uid ?? ''}>
          {group.map(({ uid, name, field, from, to }, index) => (
            <tr key={field + show(to)}>
              {index === 0 && (
                <th scope="rowgroup" rowSpan={group.length}>
                  {uid === undefined ? text('project') : name}
                </th>
              )}
              <td colSpan={from || to ? 1 : 3}>{fieldName(field)}</td>
              {from && <td className="figure muted">{show(from, to)}</td>}
              {(from || to) && (
                <td className="figure" colSpan={from ? 1 : 2}>
                  {to ? show(to, from) : '—'}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}

function byTask(changes: readonly FieldChange[]): FieldChange[][] {
  const groups: FieldChange[][] = [];
  changes.forEach((change, index) => {
    if (index === 0 || changes[index - 1].uid !== change.uid) groups.push([]);
    groups[groups.length - 1].push(change);
  });
  return groups;
}

/** A date shows its time only where the other date is on the same day. */
function useShown(): (value?: Shown, other?: Shown) => string {
  const [figures, notation] = [useFigures(), useNotation()];
  return (value, other) => {
    if (!value) return '';
    if ('text' in value) return value.text;
    if ('span' in value) return formatSpan(value.span, notation);
    if ('money' in value) return figures.money(value);
    if ('links' in value) return formatLinks(value.links, notation, (id) => id);
    if ('constraint' in value) {
      const { type, date } = value.constraint;
      return date === undefined ? type : `${type} ${figures.date(date)}`;
    }
    return figures.dateAmong(value.moment, other && 'moment' in other ? [other.moment] : []);
  };
}
