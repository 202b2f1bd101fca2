import { useQuery } from '@tanstack/react-query';
import { FileUp, Plus } from 'lucide-react';
import { SAMPLES } from '../../samples/index.ts';
import { LostConnection } from '../app/LostConnection.tsx';
import mark from '../app/mark.svg';
import { importFile, open, PROJECT_FILES, PROJECT_LIST, refreshList, startProject } from '../app/projects.tsx';
import { SettingsMenu } from '../app/SettingsMenu.tsx';
import { call, type HandlerArgs, readFile } from '../service/client.ts';
import { useExplanation, useLocale, useText } from '../state/locale.ts';
import { reportFailure } from '../state/toasts.ts';
import { Button } from '../ui/Button.tsx';
import { wallClock } from '../ui/clock.ts';
import { Callout } from '../ui/feedback.tsx';
import { oneAtATime } from '../ui/once.ts';
import styles from './home.module.css';
import { HOME } from './messages.ts';
import { ProjectList } from './ProjectList.tsx';

const openSample = oneAtATime((choice: HandlerArgs<'importSample'>) => open(call('importSample', choice)));

export function Home() {
  const text = useText(HOME);
  const { language } = useLocale();
  return (
    <main className={styles.home} tabIndex={-1} data-once>
      <div className={styles.column}>
        <header className={styles.masthead}>
          <img src={mark} alt="" width={44} height={44} />
          <div className="grow">
            <h1>Tautline</h1>
            <p className="muted">{text('purpose')}</p>
          </div>
          <Button icon={Plus} onClick={startProject}>
            {text('newProject')}
          </Button>
          <SettingsMenu />
        </header>
        <LostConnection />
        <StorageProblem />
        <FilePicker />
        <ProjectList />
        <section className="stack">
          <h2>{text('samples')}</h2>
          <div className={styles.samples}>
            {SAMPLES.map(({ file, title, blurb }) => (
              <button key={file} type="button" className={styles.sample} onClick={() => openSample({ file, language })}>
                <strong>{title[language]}</strong>
                <span className="muted">{blurb[language]}</span>
              </button>
            ))}
          </div>
        </section>
      </div>
    </main>
  );
}

function FilePicker() {
  const text = useText(HOME);
  function pick(input: HTMLInputElement) {
    const file = input.files?.[0];
    // Emptied, so that picking the same file again is a change.
    input.value = '';
    if (file) readFile(file).then(importFile, reportFailure);
  }
  return (
    <label className={styles.picker}>
      <input type="file" className="unseen" accept={PROJECT_FILES} onChange={(event) => pick(event.target)} />
      <FileUp aria-hidden />
      <strong>{text('openFile')}</strong>
      <span className="muted">{text('fileKinds')}</span>
    </label>
  );
}

function StorageProblem() {
  const text = useText(HOME);
  const explain = useExplanation();
  const { data } = useQuery({
    queryKey: [...PROJECT_LIST, 'storage'],
    queryFn: () => call('storageStatus', {}),
    staleTime: 0,
  });
  if (!data?.problem) return null;

  const restore = data.backupAt !== undefined && (
    <Button onClick={() => call('restoreBackup', {}).then(refreshList, reportFailure)}>
      {text('restoreBackup', { time: { dateTime: wallClock(data.backupAt) } })}
    </Button>
  );
  return (
    <Callout tone="error" action={restore}>
      {explain(data.problem)}
    </Callout>
  );
}
