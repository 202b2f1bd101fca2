/** The project, screen and selection that a reload comes back to. Session storage is each tab's own. */
import { openProject, useSession } from './session.ts';

const PLACE = 'place';
/** When the page last came back to its place. An orderly reload clears it, and a crash does not. */
const RETURNED_AT = 'returnedAt';
/** A page that crashes this soon after coming back may have been crashed by its project, and so starts at Home. */
const CRASH_LOOP_MS = 60_000;

/** Goes back to the stored place, and keeps that up to date from then on. */
export async function keepPlace(): Promise<void> {
  // If the project is gone or cannot be read, Home shows what there is.
  await returnToPlace().catch(() => {});
  remember();
  useSession.subscribe(({ stored, screen, selection }, before) => {
    if (stored?.id !== before.stored?.id || screen !== before.screen || selection !== before.selection) remember();
  });
  addEventListener('pagehide', () => store(RETURNED_AT, undefined));
}

async function returnToPlace(): Promise<void> {
  const json = sessionStorage.getItem(PLACE);
  if (json === null || Date.now() - Number(sessionStorage.getItem(RETURNED_AT)) < CRASH_LOOP_MS) return;
  store(RETURNED_AT, Date.now());
  const { projectId, ...place } = JSON.parse(json);
  await openProject(projectId, place);
}

function remember(): void {
  const { stored, screen, selection } = useSession.getState();
  store(PLACE, stored && { projectId: stored.id, screen, selection });
}

function store(key: string, value: unknown): void {
  try {
    sessionStorage.removeItem(key);
    if (value !== undefined) sessionStorage.setItem(key, JSON.stringify(value));
  } catch {
    // A browser may forbid storage. A reload then goes Home.
  }
}
