import '@fontsource-variable/inter/index.css';
import './ui/tokens.css';
import './ui/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { queryClient } from './state/answers.ts';
import { loadSettings } from './state/settings.ts';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no root element');

// The settings come first, so that the window never flashes in the wrong language or theme.
void loadSettings().then(() =>
  createRoot(root).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <App />
      </QueryClientProvider>
    </StrictMode>,
  ),
);
