import { CircleAlert, Info, X } from 'lucide-react';
import { useEffect } from 'react';
import { translator } from '../../core/language/messages.ts';
import { useExplanation, useLocale, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { dismiss, SHOWN_FOR_MS, type Toast, useToasts, type Wording } from '../state/toasts.ts';
import { useWork } from '../state/work.ts';
import { BestSoFar } from '../ui/Answered.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { Progress } from '../ui/feedback.tsx';
import styles from './app.module.css';

export function Toasts() {
  const text = useText(COMMON);
  const { language } = useLocale();
  const { toasts } = useToasts();
  const { work } = useWork();
  return (
    <div className={styles.toasts} aria-live="polite">
      {toasts.map((toast) => (
        <ToastCard key={toast.id} toast={toast} />
      ))}
      {work && (
        <div className={styles.toast} data-working>
          <span className="grow">
            {work.label[language]} <BestSoFar progress={work.progress} />
          </span>
          <Progress label={work.label[language]} share={work.progress?.share} />
          <Button look="quiet" onClick={work.cancel}>
            {text('cancel')}
          </Button>
        </div>
      )}
    </div>
  );
}

/** Good news goes by itself. A failure stays until it is closed, or the user has gone on. */
function ToastCard({ toast }: { toast: Toast }) {
  const text = useText(COMMON);
  const locale = useLocale();
  const explain = useExplanation();
  const hasFailed = 'failure' in toast;
  const action = hasFailed ? undefined : toast.action;
  const say = (wording: Wording) =>
    typeof wording === 'string' ? wording : translator({ only: wording.message }, locale)('only', wording.params);

  useEffect(() => {
    const timer = hasFailed ? undefined : setTimeout(dismiss, SHOWN_FOR_MS, toast.id);
    return () => clearTimeout(timer);
  }, [hasFailed, toast.id]);

  return (
    <div className={styles.toast} role={hasFailed ? 'alert' : undefined}>
      {hasFailed ? <CircleAlert aria-hidden /> : <Info aria-hidden />}
      <span className="grow">{hasFailed ? explain(toast.failure) : say(toast.wording)}</span>
      {action && (
        <Button
          onClick={() => {
            dismiss(toast.id);
            action.run();
          }}
        >
          {action.label[locale.language]}
        </Button>
      )}
      <IconButton icon={X} label={text('close')} onClick={() => dismiss(toast.id)} />
    </div>
  );
}
