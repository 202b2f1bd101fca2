import type { Notice } from '../../../core/language/notices/notices.ts';
import { finishWarnings, startNotes, totalNotes } from '../../../core/schedule/counting.ts';
import { showView } from '../../checks/place.ts';
import { useAnswer } from '../../state/answers.ts';
import { useExplanation, useText } from '../../state/locale.ts';
import { showScreen, useProject } from '../../state/session.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/feedback.tsx';
import { OPTIMISE } from './messages.ts';

/** Says that the finish which is being brought forward is not the file's. */
export function FinishWarning() {
  const [text, explain] = [useText(OPTIMISE), useExplanation()];
  const { data, project } = useAnswer('schedule', {});
  const [warning] = data && project ? finishWarnings(project, data) : [];
  if (!warning) return null;
  function showImportReport() {
    showView('importView');
    showScreen('checks');
  }
  return (
    <Callout tone="warning">
      {explain(warning)}{' '}
      <Button look="link" onClick={showImportReport}>
        {text('seeImportReport')}
      </Button>
    </Callout>
  );
}

export function StartNote() {
  const { data, project } = useAnswer('schedule', {});
  return <Notes notes={data && project ? startNotes(project, data) : []} />;
}

export function TotalNote() {
  return <Notes notes={totalNotes(useProject())} />;
}

function Notes({ notes }: { notes: Notice[] }) {
  const explain = useExplanation();
  return notes.map((note) => (
    <p key={note.code} className="muted small">
      {explain(note)}
    </p>
  ));
}
