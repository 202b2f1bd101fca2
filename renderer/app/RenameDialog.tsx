import { Refusal } from '../../core/language/notices/notices.ts';
import { call, type ProjectEntry } from '../service/client.ts';
import { tryEdit, useSession } from '../state/session.ts';
import { NameDialog } from '../ui/NameDialog.tsx';
import { APP } from './messages.ts';
import { refreshList } from './projects.tsx';

interface RenameDialogProps extends Pick<ProjectEntry, 'id' | 'name'> {
  onClose(): void;
}

export function RenameDialog({ id, name, onClose }: RenameDialogProps) {
  async function rename(wanted: string) {
    const edit = { kind: 'changeProject', name: wanted } as const;
    if (useSession.getState().stored?.id === id) return tryEdit(edit);

    // On Home the user has seen only the name, so any revision that still has it will do.
    const entry = (await call('listProjects', {})).find((other) => other.id === id);
    if (!entry) throw new Refusal('project-missing');
    if (entry.name !== name) throw new Refusal('dialog-outdated');
    await call('edit', { projectId: id, revision: entry.revision, edit });
    await refreshList();
  }
  return <NameDialog title={APP.rename} action={APP.rename} name={name} onName={rename} onClose={onClose} />;
}
