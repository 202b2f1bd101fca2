import { useState } from 'react';
import type { CrashField, CrashPreview } from '../../core/formats/tables/crash-table/preview.ts';
import { useText } from '../state/locale.ts';
import { Select } from '../ui/choices.tsx';
import styles from './import.module.css';
import { COLUMN_ROLES, CRASH_TABLE } from './messages.ts';

type Role = keyof typeof COLUMN_ROLES;

interface ColumnRolesProps {
  columns: CrashPreview['columns'];
  /** The user's own matching, once there is one. */
  fields?: (CrashField | null)[];
  /** The headings were enough to match the rows, so the columns start folded. */
  isMatched: boolean;
  onChange(fields: (CrashField | null)[]): void;
}

export function ColumnRoles({
  columns,
  fields = columns.map(({ field }) => field),
  isMatched,
  onChange,
}: ColumnRolesProps) {
  const text = useText(CRASH_TABLE);
  const nameOfRole = useText(COLUMN_ROLES);
  const [startsOpen] = useState(!isMatched);
  const choices = (Object.keys(COLUMN_ROLES) as Role[]).map((value) => ({ value, label: nameOfRole(value) }));

  /** A role belongs to one column, so the column that had it gives it up. */
  function assign(column: number, role: Role) {
    const others = fields.map((field) => (field === role ? null : field));
    onChange(others.map((field, at) => (at === column ? (role === 'unread' ? null : role) : field)));
  }

  return (
    <details className={styles.roles} open={startsOpen}>
      <summary>
        <strong>{text('columns')}</strong>{' '}
        <span className="muted">{fields.flatMap((field) => (field ? nameOfRole(field) : [])).join(', ')}</span>
      </summary>
      <div className={styles.columns}>
        {[...columns.entries()].map(([column, { heading, example }]) => {
          const label = heading || text('columnNumber', { number: column + 1 });
          return (
            <div key={column} className={styles.column} data-unread={fields[column] === null}>
              <strong className="clipped" title={label}>
                {label}
              </strong>
              <span className="muted small clipped">{example || '—'}</span>
              <Select
                aria-label={label}
                value={fields[column] ?? 'unread'}
                choices={choices}
                onChange={(role) => assign(column, role)}
              />
            </div>
          );
        })}
      </div>
    </details>
  );
}
