import { useMemo, useState } from 'react';
import {
  applyCrashFields,
  type CrashFields,
  suggestCrashFields,
} from '../../core/notation/crash-fields/crash-fields.ts';
import { givenDurationOf } from '../../core/project/crash-data.ts';
import type { Project } from '../../core/project/project.ts';
import { isSame } from '../../core/project/same.ts';
import { CRASH_TABLE } from '../import/messages.ts';
import { useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { edit, useProject } from '../state/session.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/choices.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { CrashDataPreview } from './CrashDataPreview.tsx';
import { CrashFieldsForm, NO_PAIR } from './CrashFieldsForm.tsx';
import { FewFindings } from './FewFindings.tsx';
import { CRASH_FIELDS } from './messages.ts';

/** Takes crash data from the custom fields of an MS Project file. */
export function CrashFieldsDialog({ onClose }: { onClose(): void }) {
  const [text, common, crashData] = [useText(CRASH_FIELDS), useText(COMMON), useText(CRASH_TABLE)];
  const project = useProject();
  const [fields, setFields] = useState<CrashFields>(
    () => suggestCrashFields(project) ?? { pairs: [NO_PAIR], costIs: 'total' },
  );
  const [replaces, setReplaces] = useState(false);
  const { open, given, isRead, findings } = useMemo(() => readFields(project, fields), [project, fields]);
  const tasks = replaces ? [...given, ...open] : open;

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
      {given.length > 0 && (
        <Checkbox checked={replaces} onChange={setReplaces}>
          {crashData('replaceTyped', { count: given.length })}
        </Checkbox>
      )}
      {isRead && tasks.length === 0 ? (
        <p className="muted">{text('nothingNew')}</p>
      ) : (
        <CrashDataPreview tasks={tasks} />
      )}
    </Dialog>
  );
}

/** The tasks that the fields change: those `open` to it, and those with figures that the user has `given`. A pair counts once both of its fields are picked. */
function readFields(project: Project, fields: CrashFields) {
  const pairs = fields.pairs.filter(({ duration, cost }) => duration && cost);
  if (pairs.length === 0) return { open: [], given: [], isRead: false, findings: [] };
  const { tasks, findings } = applyCrashFields({ ...project, findings: [] }, { ...fields, pairs });
  const changed = (isGiven: boolean) =>
    tasks.filter(({ crash }, index) => {
      const present = project.tasks[index].crash;
      return !isSame(crash, present) && (givenDurationOf(present) !== undefined) === isGiven;
    });
  const isRead = tasks.some((task, index) => task !== project.tasks[index]);
  return { open: changed(false), given: changed(true), isRead, findings };
}
