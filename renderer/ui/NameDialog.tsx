import { useState } from 'react';
import type { Message } from '../../core/language/messages.ts';
import { useLocale, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { FormDialog } from './FormDialog.tsx';
import { Field, TextInput } from './fields.tsx';

interface NameDialogProps {
  title: Message;
  action: Message;
  name?: string;
  onName(name: string): unknown;
  onClose(): void;
}

export function NameDialog({ title, action, name = '', onName, onClose }: NameDialogProps) {
  const text = useText(COMMON);
  const { language } = useLocale();
  const [draft, setDraft] = useState(name);
  return (
    <FormDialog
      size="narrow"
      title={title[language]}
      action={action[language]}
      disabled={draft.trim() === ''}
      onSubmit={() => onName(draft.trim())}
      onClose={onClose}
    >
      <Field label={text('name')}>
        <TextInput value={draft} maxLength={255} onChange={setDraft} onFocus={(event) => event.target.select()} />
      </Field>
    </FormDialog>
  );
}
