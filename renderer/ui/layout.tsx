import type { ReactNode } from 'react';
import styles from './layout.module.css';

/** The frame of a project screen: a bar of controls over a body that fills the rest. */
export function Screen({ toolbar, children }: { toolbar?: ReactNode; children: ReactNode }) {
  return (
    <div className={styles.screen}>
      {toolbar && <Toolbar>{toolbar}</Toolbar>}
      <div className={styles.body}>{children}</div>
    </div>
  );
}

export function Toolbar({ children }: { children: ReactNode }) {
  return (
    <div className={styles.toolbar} data-toolbar>
      {children}
    </div>
  );
}

export function Divider() {
  return <span className={styles.divider} />;
}

/** A scrolling column beside a screen's main view. */
export function SidePanel({
  label,
  side = 'right',
  children,
}: {
  label: string;
  side?: 'left' | 'right';
  children: ReactNode;
}) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard
    <section className={styles.panel} data-side={side} aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
