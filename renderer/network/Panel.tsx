import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { IconButton } from '../ui/Button.tsx';
import { SidePanel } from '../ui/layout.tsx';
import styles from './network.module.css';

interface PanelProps {
  label: string;
  title?: string;
  onClose(): void;
  children?: ReactNode;
}

export function Panel({ label, title = label, onClose, children }: PanelProps) {
  const text = useText(COMMON);
  return (
    <SidePanel label={label}>
      <div className={styles.heading}>
        <h2 className="grow">{title}</h2>
        <IconButton icon={X} label={text('close')} onClick={onClose} />
      </div>
      {children}
    </SidePanel>
  );
}
