import { Plus } from 'lucide-react';
import { type CrashFields, crashFieldsSchema, fieldLabel } from '../../core/notation/crash-fields/crash-fields.ts';
import type { CustomField } from '../../core/project/project.ts';
import { useText } from '../state/locale.ts';
import { useProject } from '../state/session.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/choices.tsx';
import { Field } from '../ui/fields.tsx';
import styles from './export.module.css';
import { CRASH_FIELDS } from './messages.ts';

type Pair = CrashFields['pairs'][number];

export const NO_PAIR: Pair = { duration: '', cost: '' };

export function CrashFieldsForm({ fields, onChange }: { fields: CrashFields; onChange(fields: CrashFields): void }) {
  const text = useText(CRASH_FIELDS);
  const { customFields } = useProject();
  const { pairs } = fields;
  const choicesBut = (kind: CustomField['kind'], none: string) => [
    { value: '', label: none },
    ...customFields
      .filter((field) => field.kind !== kind)
      .map((field) => ({ value: field.id, label: fieldLabel(field) })),
  ];
  const changePair = (at: number, change: Partial<Pair>) =>
    onChange({ ...fields, pairs: pairs.map((pair, index) => (index === at ? { ...pair, ...change } : pair)) });

  return (
    <div className={styles.form}>
      {pairs.flatMap((pair, at) =>
        (['duration', 'cost'] as const).map((part) => {
          const label = text(part, { option: at + 1 });
          const choices = choicesBut(part === 'cost' ? 'duration' : 'cost', text('none'));
          return (
            <Field key={label} label={label}>
              <Select value={pair[part]} choices={choices} onChange={(id) => changePair(at, { [part]: id })} />
            </Field>
          );
        }),
      )}
      <div className={styles.wide}>
        <Button look="quiet" icon={Plus} onClick={() => onChange({ ...fields, pairs: [...pairs, NO_PAIR] })}>
          {text('addOption')}
        </Button>
      </div>
      <Field label={text('normalCost')}>
        <Select
          value={fields.normalCost ?? ''}
          choices={choicesBut('duration', text('ownCost'))}
          onChange={(id) => onChange({ ...fields, normalCost: id || undefined })}
        />
      </Field>
      <Field label={text('costIs')}>
        <Select
          value={fields.costIs}
          choices={crashFieldsSchema.shape.costIs.options.map((value) => ({ value, label: text(value) }))}
          onChange={(costIs) => onChange({ ...fields, costIs })}
        />
      </Field>
    </div>
  );
}
