import { FileCheck } from 'lucide-react';
import type { Plan } from '../../core/project/plan.ts';
import type { ExportPreview } from '../../electron/service/queries/export.ts';
import { useAnswer } from '../state/answers.ts';
import { useText } from '../state/locale.ts';
import { useProject } from '../state/session.ts';
import { Answered } from '../ui/Answered.tsx';
import { EmptyState } from '../ui/feedback.tsx';
import { ChangeTable } from './ChangeTable.tsx';
import styles from './export.module.css';
import { FewFindings } from './FewFindings.tsx';
import { EXPORT } from './messages.ts';

/** What an export would change, before it is written. */
export function XmlPreview(choices: { plan?: Plan; crashFields: boolean }) {
  const answer = useAnswer('exportPreview', { plan: choices.plan, crashFields: choices.crashFields });
  return (
    <div className={styles.preview}>
      <Answered answer={answer}>{(preview) => <Changes {...preview} />}</Answered>
    </div>
  );
}

function Changes({ changes, unlisted, changedTasks, movedTasks, findings }: ExportPreview) {
  const text = useText(EXPORT);
  const { origin } = useProject();
  if (changes.length === 0) {
    return (
      <EmptyState icon={FileCheck} title={text('noChanges')}>
        {text(origin === 'xml' ? 'sameBytes' : 'asItIs')}
      </EmptyState>
    );
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to scroll it
    <section className={styles.scroller} aria-label={text('changes')} tabIndex={0}>
      <h3>{text('summary', { changed: changedTasks, moved: movedTasks })}</h3>
      <FewFindings findings={findings} />
      <ChangeTable changes={changes} />
      <p className="muted small">
        {unlisted > 0 && `${text('unlisted', { count: unlisted })} `}
        {text('derived')}
      </p>
    </section>
  );
}
