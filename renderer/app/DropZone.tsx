import { FileUp } from 'lucide-react';
import { useEffect, useState } from 'react';
import { type PickedFile, type ProjectId, readFile } from '../service/client.ts';
import { useFileTaker } from '../state/dropped-file.ts';
import { useText } from '../state/locale.ts';
import { useSession } from '../state/session.ts';
import { reportFailure } from '../state/toasts.ts';
import { EmptyState } from '../ui/feedback.tsx';
import styles from './app.module.css';
import { APP } from './messages.ts';
import { offerToProject } from './newer-version.tsx';
import { importFile, open } from './projects.tsx';

/** The whole window takes a dropped file, for the dialog that waits for one, the project under it, or a new project. */
export function DropZone() {
  const text = useText(APP);
  const [isOver, setOver] = useState(false);
  const [isOverListed, setOverListed] = useState(false);
  const isAwaited = useFileTaker((taker) => taker.take !== undefined);
  const hasProject = useSession((session) => session.stored !== undefined);

  useEffect(() => {
    function follow(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      // Leaving one element for another is not leaving the window.
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      setOverListed(listedProjectAt(event) !== undefined);
      const file = event.type === 'drop' ? event.dataTransfer.files[0] : undefined;
      if (file) readFile(file).then((read) => takeFile(read, listedProjectAt(event)), reportFailure);
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, follow, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className={styles.drop}>
      <EmptyState
        icon={FileUp}
        title={text(isAwaited ? 'dropToRead' : hasProject || isOverListed ? 'dropToUpdate' : 'dropToOpen')}
      />
    </div>
  );
}

async function takeFile(file: PickedFile, listed: ProjectId | undefined): Promise<void> {
  const { take } = useFileTaker.getState();
  if (take) return take(file);
  if (listed !== undefined) await open(listed);
  return useSession.getState().stored ? offerToProject(file, listed === undefined ? 'open' : 'ask') : importFile(file);
}

/** The project on whose line of Home the pointer is. */
function listedProjectAt({ target }: DragEvent): ProjectId | undefined {
  const id = target instanceof Element ? target.closest<HTMLElement>('[data-project]')?.dataset.project : undefined;
  return id === undefined ? undefined : Number(id);
}
