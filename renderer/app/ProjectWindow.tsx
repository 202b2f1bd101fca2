import { useIsFetching } from '@tanstack/react-query';
import { CircleAlert } from 'lucide-react';
import { useDeferredValue } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import type { ScreenName } from '../service/client.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { showScreen, useSession } from '../state/session.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/feedback.tsx';
import styles from './app.module.css';
import { Header } from './Header.tsx';
import { LostConnection } from './LostConnection.tsx';
import { APP } from './messages.ts';
import { SettingsMenu } from './SettingsMenu.tsx';
import { SCREENS } from './screens.ts';

export function ProjectWindow() {
  const text = useText(APP);
  const shown = useSession((session) => session.screen);
  // The frame answers at once, and the screen follows as soon as it has been drawn.
  const drawn = useDeferredValue<ScreenName | null>(shown, null);
  const View = SCREENS.find(({ name }) => name === drawn)?.View;

  return (
    <div className={styles.window}>
      <Header />
      <div className={styles.banner}>
        <LostConnection />
      </div>
      <nav className={styles.rail} aria-label={text('screens')}>
        {SCREENS.map(({ name, icon: Icon }, index) => (
          <button
            key={name}
            type="button"
            className={styles.tab}
            title={`Ctrl+${index + 1}`}
            aria-current={name === shown ? 'page' : undefined}
            onClick={() => showScreen(name)}
          >
            <Icon aria-hidden />
            {text(name)}
          </button>
        ))}
        <span className="grow" />
        <SettingsMenu />
      </nav>
      <main className={styles.main} aria-label={text(shown)} tabIndex={-1}>
        <ErrorBoundary key={drawn} FallbackComponent={BrokenScreen}>
          {View && <View />}
        </ErrorBoundary>
        <Activity isDrawing={drawn !== shown} />
      </main>
    </div>
  );
}

/** A thin line for as long as anything is being stored, calculated or drawn. */
function Activity({ isDrawing }: { isDrawing: boolean }) {
  const isCalculating = useIsFetching() > 0;
  const isStoring = useSession((session) => session.pending.length > 0);
  return (isCalculating || isStoring || isDrawing) && <div className={styles.activity} data-working />;
}

/** A fault in one screen leaves the header, Undo and the other screens working. */
function BrokenScreen({ error, resetErrorBoundary }: FallbackProps) {
  const text = useText(COMMON);
  const explain = useExplanation();
  const retry = <Button onClick={() => resetErrorBoundary()}>{text('tryAgain')}</Button>;
  return <EmptyState icon={CircleAlert} title={explain(error)} actions={retry} />;
}
