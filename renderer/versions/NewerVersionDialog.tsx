import { useRef, useState } from 'react';
import type { Answers } from '../../core/editing/newer/carry-over.ts';
import type { VersionPreview } from '../../core/editing/newer/preview.ts';
import { isSame } from '../../core/project/same.ts';
import { call, type HandlerArgs } from '../service/client.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { announceWithUndo, revise, useProject, useProjectId } from '../state/session.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/choices.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Callout } from '../ui/feedback.tsx';
import { NEWER } from './messages.ts';
import { FoldedTasks, RenamedTasks } from './TaskLists.tsx';
import styles from './versions.module.css';

const DIFFERENCES = ['added', 'removed', 'durations', 'costs', 'links', 'progress', 'renumbered'] as const;

interface NewerVersionDialogProps {
  source: Pick<HandlerArgs<'previewNewer'>, 'file' | 'choices'>;
  preview: VersionPreview;
  onOpenAsNew(): void;
  onClose(): void;
}

/** Shows how a file matches the project, and what would become of the user's figures, before it is imported. */
export function NewerVersionDialog({ source, preview: first, onOpenAsNew, onClose }: NewerVersionDialogProps) {
  const [text, common, explain] = [useText(NEWER), useText(COMMON), useExplanation()];
  const [{ name }, projectId] = [useProject(), useProjectId()];
  const [preview, setPreview] = useState(first);
  const [answers, setAnswers] = useState(first.answers);
  const [failure, setFailure] = useState<unknown>();
  const [isImporting, setImporting] = useState(false);
  const asked = useRef(answers);
  const fileName = source.file.name;
  const isWorking = isImporting || (!failure && !isSame(answers, preview.answers));

  function answer(changes: Answers) {
    const next = { ...answers, ...changes };
    asked.current = next;
    setAnswers(next);
    setFailure(undefined);
    const show = (newest: VersionPreview) => asked.current === next && setPreview(newest);
    call('previewNewer', { ...source, projectId, answers: next }).then(show, setFailure);
  }

  async function importIt() {
    setImporting(true);
    try {
      const update = await revise((_, revision) => call('importNewer', { ...source, projectId, revision, answers }));
      onClose();
      announceWithUndo(projectId, update, { message: NEWER.imported, params: { fileName } });
    } catch (refusal) {
      setFailure(refusal);
      setImporting(false);
    }
  }

  const { isPoor } = preview;
  const asNew = (
    <Button look={isPoor ? 'primary' : undefined} disabled={isImporting} onClick={onOpenAsNew}>
      {text('openAsNew')}
    </Button>
  );
  const asNewer = (
    <Button look={isPoor ? undefined : 'primary'} disabled={isWorking} onClick={importIt}>
      {text(isPoor ? 'importAnyway' : 'import')}
    </Button>
  );
  const actions = (
    <>
      <span className="grow" data-working={isWorking || undefined}>
        {isPoor ? asNewer : asNew}
      </span>
      <Button onClick={onClose}>{common('cancel')}</Button>
      {isPoor ? asNew : asNewer}
    </>
  );
  return (
    <Dialog
      title={text(isPoor ? 'poorTitle' : 'title', { name })}
      description={text('about', { fileName })}
      actions={actions}
      problem={failure ? explain(failure) : undefined}
      isForReading
      onClose={onClose}
    >
      <Verdict preview={preview} />
      <Figures preview={preview} answers={answers} onAnswer={answer} />
      {preview.renamed.length > 0 && (
        <RenamedTasks pairs={preview.renamed} accepted={answers.renamed} onChange={(renamed) => answer({ renamed })} />
      )}
      <Edits preview={preview} answers={answers} onAnswer={answer} />
      <section className={styles.section}>
        <h3>{text('differences')}</h3>
        {DIFFERENCES.every((kind) => preview.differences[kind].count === 0) && <p>{text('noDifferences')}</p>}
        {DIFFERENCES.map((kind) => (
          <FoldedTasks key={kind} label={text(kind)} list={preview.differences[kind]} />
        ))}
      </section>
    </Dialog>
  );
}

function Verdict({ preview: { tasks, isPoor, finish } }: { preview: VersionPreview }) {
  const text = useText(NEWER);
  const [from, to] = [finish.before, finish.after].map((date) => date !== undefined && { date });
  return (
    <Callout tone={isPoor ? 'warning' : 'success'}>
      {tasks.before > 0 && <strong>{text('matched', tasks)} </strong>}
      {isPoor ? text('poor') : from && to && text(from.date === to.date ? 'finishStays' : 'finishMoves', { from, to })}
    </Callout>
  );
}

interface SectionProps {
  preview: VersionPreview;
  answers: Required<Answers>;
  onAnswer(changes: Answers): void;
}

function Figures({ preview: { figures }, answers, onAnswer }: SectionProps) {
  const text = useText(NEWER);
  if (Object.values(figures).every(({ count }) => count === 0)) return null;
  return (
    <section className={styles.section}>
      <h3>{text('figures')}</h3>
      {(['kept', 'priced', 'bought'] as const).map((kind) => (
        <FoldedTasks key={kind} label={text(kind)} list={figures[kind]} />
      ))}
      {(['toReview', 'lost', 'disputed'] as const).map((kind) => (
        <FoldedTasks key={kind} label={text(kind)} list={figures[kind]} warns />
      ))}
      {figures.disputed.count > 0 && (
        <Checkbox checked={answers.takesFilePrices} onChange={(takesFilePrices) => onAnswer({ takesFilePrices })}>
          {text('takesFilePrices')}
        </Checkbox>
      )}
    </section>
  );
}

function Edits({ preview: { edits }, answers: { keepsEdits }, onAnswer }: SectionProps) {
  const text = useText(NEWER);
  if (!edits) return <Callout tone="warning">{text('editsCannotStay')}</Callout>;
  if (edits.kept.count + edits.replaced.count === 0) return null;
  return (
    <section className={styles.section}>
      <h3>{text('edits')}</h3>
      <FoldedTasks label={text(keepsEdits ? 'kept' : 'editsDropped')} list={edits.kept} />
      <FoldedTasks label={text('replaced')} list={edits.replaced} warns />
      {edits.kept.count > 0 && (
        <Checkbox checked={keepsEdits} onChange={(checked) => onAnswer({ keepsEdits: checked })}>
          {text('keepsEdits')}
        </Checkbox>
      )}
    </section>
  );
}
