import { type ComponentProps, type SyntheticEvent, useEffect, useId, useRef, useState } from 'react';
import { useExplanation, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { FieldFailure } from './field-failure.ts';
import { type FormProblem, FormProblemContext } from './fields.tsx';

interface FormDialogProps extends Omit<ComponentProps<typeof Dialog>, 'actions' | 'problem'> {
  /** On the main button: "Apply" by default. */
  action?: string;
  disabled?: boolean;
  onSubmit(): unknown;
}

/**
 * Enter submits it. If that throws, it stays open with all that was typed. The reason shows at its field if it is
 * a `FieldFailure`, and otherwise above the buttons.
 */
export function FormDialog({ action, disabled, onSubmit, children, ...dialog }: FormDialogProps) {
  const text = useText(COMMON);
  const explain = useExplanation();
  const [problem, setProblem] = useState<FormProblem>();
  const isSubmitting = useRef(false);
  const form = useId();

  useEffect(() => {
    if (problem?.field === undefined) return;
    const input = document.getElementById(form)?.querySelector<HTMLElement>(`[name="${problem.field}"]`);
    input?.focus();
    document.getElementById(problem.id)?.scrollIntoView({ block: 'nearest' });
  }, [problem, form]);

  async function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (isSubmitting.current) return;
    isSubmitting.current = true;
    try {
      await onSubmit();
      dialog.onClose();
    } catch (failure) {
      const { field, reason } = failure instanceof FieldFailure ? failure : { field: undefined, reason: failure };
      setProblem({ id: `${form}-problem`, field, sentence: explain(reason) });
    } finally {
      isSubmitting.current = false;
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
    <Dialog {...dialog} actions={actions} problem={problem?.field === undefined ? problem?.sentence : undefined}>
      <form id={form} className="form" onSubmit={submit} onChange={() => setProblem(undefined)}>
        <FormProblemContext value={problem}>{children}</FormProblemContext>
      </form>
    </Dialog>
  );
}
