import { type ComponentProps, type SyntheticEvent, useId, useState } from 'react';
import { useExplanation, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { Callout } from './feedback.tsx';

interface FormDialogProps extends Omit<ComponentProps<typeof Dialog>, 'actions'> {
  /** On the main button: "Apply" by default. */
  action?: string;
  disabled?: boolean;
  onSubmit(): unknown;
}

/** Enter submits it. If that throws, it stays open, with the reason and all that was typed. */
export function FormDialog({ action, disabled, onSubmit, children, ...dialog }: FormDialogProps) {
  const text = useText(COMMON);
  const explain = useExplanation();
  const [problem, setProblem] = useState<string>();
  const form = useId();

  async function submit(event: SyntheticEvent) {
    event.preventDefault();
    try {
      await onSubmit();
      dialog.onClose();
    } catch (failure) {
      setProblem(explain(failure));
    }
  }

  const actions = (
    <>
      <Button onClick={dialog.onClose}>{text('cancel')}</Button>
      <Button look="primary" type="submit" form={form} disabled={disabled}>
        {action ?? text('apply')}
      </Button>
    </>
  );
  return (
    <Dialog {...dialog} actions={actions}>
      <form id={form} className="form" onSubmit={submit} onChange={() => setProblem(undefined)}>
        {children}
        {problem && <Callout tone="error">{problem}</Callout>}
      </form>
    </Dialog>
  );
}
