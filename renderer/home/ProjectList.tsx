import { useQuery } from '@tanstack/react-query';
import { Ellipsis } from 'lucide-react';
import { ProjectActions } from '../app/Header.tsx';
import { changeList, open, PROJECT_LIST } from '../app/projects.tsx';
import { call, type ProjectEntry } from '../service/client.ts';
import { openDialog } from '../state/dialogs.ts';
import { useFigures, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { WATCH_INTERVAL_MS } from '../state/watch.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { wallClock } from '../ui/clock.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Menu } from '../ui/Menu.tsx';
import styles from './home.module.css';
import { HOME } from './messages.ts';

export function ProjectList() {
  const text = useText(HOME);
  const { data = [] } = useQuery({
    queryKey: PROJECT_LIST,
    queryFn: () => call('listProjects', {}),
    staleTime: 0,
    refetchInterval: WATCH_INTERVAL_MS,
  });
  const kept = data.filter((entry) => entry.deletedAt === undefined);
  const deleted = data.filter((entry) => entry.deletedAt !== undefined);
  if (data.length === 0) return null;

  return (
    <section className="stack">
      <h2>{text('recent')}</h2>
      {kept.length > 0 && (
        <ul className={styles.projects}>
          {kept.map((entry) => (
            <KeptProject key={entry.id} entry={entry} />
          ))}
        </ul>
      )}
      {deleted.length > 0 && (
        <details className={styles.deleted}>
          <summary>{text('deleted', { count: deleted.length })}</summary>
          <ul className={styles.projects}>
            {deleted.map((entry) => (
              <DeletedProject key={entry.id} entry={entry} />
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}

function KeptProject({ entry: { id, name, fileName, taskCount, usedAt } }: { entry: ProjectEntry }) {
  const text = useText(HOME);
  const figures = useFigures();
  return (
    <li data-project={id}>
      <button type="button" className={styles.project} onClick={() => open(id)}>
        <strong className="clipped">{name}</strong>
        <span className="muted clipped">{fileName}</span>
        <span className="muted figure">{text('taskCount', { count: taskCount })}</span>
        <span className="muted figure">{figures.date(wallClock(usedAt))}</span>
      </button>
      <Menu align="end" trigger={<IconButton icon={Ellipsis} label={text('actionsFor', { name })} />}>
        <ProjectActions id={id} name={name} />
      </Menu>
    </li>
  );
}

function DeletedProject({ entry }: { entry: ProjectEntry }) {
  const text = useText(HOME);
  return (
    <li>
      <span className={`grow clipped ${styles.gone}`}>{entry.name}</span>
      <Button look="quiet" onClick={() => changeList('restoreProject', entry.id)}>
        {text('restore')}
      </Button>
      <Button look="quiet" onClick={() => openDialog((close) => <PurgeDialog entry={entry} onClose={close} />)}>
        {text('purge')}…
      </Button>
    </li>
  );
}

function PurgeDialog({ entry, onClose }: { entry: ProjectEntry; onClose(): void }) {
  const text = useText(HOME);
  const common = useText(COMMON);
  const actions = (
    <>
      <Button onClick={onClose}>{common('cancel')}</Button>
      <Button look="primary" onClick={() => changeList('purgeProject', entry.id).then(onClose)}>
        {text('purge')}
      </Button>
    </>
  );
  return (
    <Dialog size="narrow" title={entry.name} actions={actions} onClose={onClose}>
      <p>{text('purgeWarning')}</p>
    </Dialog>
  );
}
