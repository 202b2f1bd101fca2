/** The project, screen and selection that a reload comes back to. Session storage is each tab's own. */
import { openProject, useSession } from './session.ts';

const KEY = 'place';

export function rememberPlace(): void {
  const { stored, screen, selection } = useSession.getState();
  try {
    sessionStorage.removeItem(KEY);
    if (stored) sessionStorage.setItem(KEY, JSON.stringify({ projectId: stored.id, screen, selection }));
  } catch {
    // A browser may forbid storage. A reload then goes Home.
  }
}

export async function returnToPlace(): Promise<void> {
  try {
    const json = sessionStorage.getItem(KEY);
    if (json === null) return;
    const { projectId, ...place } = JSON.parse(json);
    await openProject(projectId, place);
  } catch {
    // The project is gone or cannot be read, and Home shows what there is.
  }
}
