import { useEffect, useLayoutEffect } from 'react';
import { listenForCommands } from './app/commands.tsx';
import { DropZone } from './app/DropZone.tsx';
import { ProjectWindow } from './app/ProjectWindow.tsx';
import { Toasts } from './app/Toasts.tsx';
import { Home } from './home/Home.tsx';
import { setMenuState } from './service/client.ts';
import { closeDialog, useDialog } from './state/dialogs.ts';
import { useLocale } from './state/locale.ts';
import { useSession } from './state/session.ts';
import { useDarkTheme } from './state/settings.ts';
import { watchService } from './state/watch.ts';

export function App() {
  const projectId = useSession((session) => session.stored?.id);
  const name = useSession((session) => session.project?.name);
  const canUndo = useSession((session) => session.stored?.canUndo ?? false);
  const canRedo = useSession((session) => session.stored?.canRedo ?? false);
  const dialog = useDialog((state) => state.render);
  const { language } = useLocale();
  const isDark = useDarkTheme();

  useEffect(listenForCommands, []);
  useEffect(watchService, []);
  useEffect(
    () =>
      setMenuState({ isProjectOpen: projectId !== undefined, isDialogOpen: dialog !== undefined, canUndo, canRedo }),
    [projectId, dialog, canUndo, canRedo],
  );
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
    document.title = name ? `${name} – Tautline` : 'Tautline';
  }, [language, isDark, name]);

  return (
    <>
      {projectId === undefined ? <Home /> : <ProjectWindow key={projectId} />}
      {dialog?.(closeDialog)}
      <DropZone />
      <Toasts />
    </>
  );
}
