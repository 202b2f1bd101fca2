import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { IconButton } from './Button.tsx';
import { Callout } from './feedback.tsx';
import { giveFocusBack } from './focus.ts';
import styles from './overlays.module.css';

interface DialogProps {
  title: string;
  description?: string;
  size?: 'narrow' | 'medium' | 'wide';
  /** The buttons at the foot, the main one last. */
  actions?: ReactNode;
  /** Why the dialog's work failed. It stays in view, above the buttons. */
  problem?: string;
  /** It opens at its top, where another would scroll to its first field. */
  isForReading?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({
  title,
  description,
  size = 'medium',
  actions,
  problem,
  isForReading,
  onClose,
  children,
}: DialogProps) {
  const text = useText(COMMON);
  const content = useRef<HTMLDivElement>(null);

  function focusFirstField(event: Event) {
    event.preventDefault();
    const field = content.current?.querySelector<HTMLElement>('input:enabled, select:enabled, textarea:enabled');
    ((!isForReading && field) || content.current)?.focus();
  }

  return (
    <Primitive.Root open onOpenChange={() => onClose()}>
      <Primitive.Portal>
        <Primitive.Overlay className={styles.scrim} />
        <Primitive.Content
          ref={content}
          className={styles.dialog}
          data-size={size}
          onOpenAutoFocus={focusFirstField}
          onCloseAutoFocus={giveFocusBack}
          onInteractOutside={(event) => event.preventDefault()}
          {...(description ? {} : { 'aria-describedby': undefined })}
        >
          <div className={styles.head}>
            <div className="grow">
              <Primitive.Title>{title}</Primitive.Title>
              {description && <Primitive.Description className="muted">{description}</Primitive.Description>}
            </div>
            <IconButton icon={X} label={text('close')} onClick={onClose} />
          </div>
          <div className={styles.body}>{children}</div>
          {problem && (
            <div className={styles.problem}>
              <Callout tone="error">{problem}</Callout>
            </div>
          )}
          {actions && (
            <div className={styles.foot} data-once>
              {actions}
            </div>
          )}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
