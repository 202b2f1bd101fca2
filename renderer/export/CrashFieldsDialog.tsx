import { useMemo, useState } from 'react';
import {
  applyCrashFields,
  type CrashFields,
  suggestCrashFields,
} from '../../core/notation/crash-fields/crash-fields.ts';
import type { Project } from '../../core/project/project.ts';
import { useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { edit, useProject } from '../state/session.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { CrashDataPreview } from './CrashDataPreview.tsx';
import { CrashFieldsForm, NO_PAIR } from './CrashFieldsForm.tsx';
import { FewFindings } from './FewFindings.tsx';
import { CRASH_FIELDS } from './messages.ts';

/** Takes crash data from the custom fields of an MS Project file. */
export function CrashFieldsDialog({ onClose }: { onClose(): void }) {
  const [text, common] = [useText(CRASH_FIELDS), useText(COMMON)];
  const project = useProject();
  const [fields, setFields] = useState<CrashFields>(
    () => suggestCrashFields(project) ?? { pairs: [NO_PAIR], costIs: 'total' },
  );
  const { tasks, findings } = useMemo(() => readFields(project, fields), [project, fields]);

  async function apply() {
    if (await edit({ kind: 'changeTasks', changes: tasks.map(({ uid, crash }) => ({ uid, crash })) })) onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>{common('cancel')}</Button>
      <Button look="primary" disabled={tasks.length === 0} onClick={apply}>
        {common('apply')}
      </Button>
    </>
  );
  return (
    <Dialog title={text('title')} description={text('description')} actions={actions} onClose={onClose}>
      <CrashFieldsForm fields={fields} onChange={setFields} />
      <FewFindings findings={findings} />
      <CrashDataPreview tasks={tasks} />
    </Dialog>
  );
}

/** The tasks that the fields give crash data to. A pair counts once both of its fields are picked. */
function readFields(project: Project, fields: CrashFields) {
  const pairs = fields.pairs.filter(({ duration, cost }) => duration && cost);
  if (pairs.length === 0) return { tasks: [], findings: [] };
  const { tasks, findings } = applyCrashFields({ ...project, findings: [] }, { ...fields, pairs });
  return { tasks: tasks.filter((task, index) => task !== project.tasks[index]), findings };
}
