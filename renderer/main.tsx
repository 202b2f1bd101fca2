import { useSession } from './state/session.ts';
import '@fontsource-variable/inter/index.css';
import './ui/tokens.css';
import './ui/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { queryClient } from './state/answers.ts';
import { keepPlace } from './state/place.ts';
import { loadSettings } from './state/settings.ts';
import { followFocus } from './ui/focus.ts';
import { dropSecondClicks } from './ui/once.ts';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no root element');

followFocus();
dropSecondClicks();
// A browser asks before it leaves a page whose edit is still on its way. Electron would refuse without asking.
addEventListener('beforeunload', (event) => {
  if (location.protocol === 'http:' && useSession.getState().pending.length > 0) event.preventDefault();
});

// These come first, so that the window never flashes with the wrong language, theme or screen.
void Promise.all([loadSettings(), keepPlace()]).then(() =>
  createRoot(root).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <App />
      </QueryClientProvider>
    </StrictMode>,
  ),
);
