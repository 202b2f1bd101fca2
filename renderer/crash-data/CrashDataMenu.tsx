import { ChartSpline, ChevronDown, Columns3, Eraser, FileDown, Percent, Table2 } from 'lucide-react';
import { withoutCrashData } from '../../core/project/prices.ts';
import type { Uid } from '../../core/project/task.ts';
import { CrashFieldsDialog } from '../export/CrashFieldsDialog.tsx';
import { CrashTableDialog } from '../import/CrashTableDialog.tsx';
import { openDialog } from '../state/dialogs.ts';
import { useLocale, useText } from '../state/locale.ts';
import { editWithUndo, save, useProject } from '../state/session.ts';
import { isSummary, useTaskLookup } from '../state/tasks.ts';
import { Button } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { CRASH_DATA } from './messages.ts';
import { openOptions } from './OptionsDialog.tsx';
import { openRule } from './RuleDialog.tsx';

/** `selected` is all that the menu acts on: a summary in it does not stand for its subtasks. */
export function CrashDataMenu({ selected, isMeant }: { selected: Uid[]; isMeant: boolean }) {
  const text = useText(CRASH_DATA);
  const { language } = useLocale();
  const project = useProject();
  const findTask = useTaskLookup();
  const first = findTask(selected[0]);

  function clear() {
    const priced = selected.flatMap((uid) => findTask(uid) ?? []).filter((task) => task.crash);
    const changes = priced.map((task) => ({ uid: task.uid, crash: withoutCrashData(task) ?? null }));
    const cleared = { message: CRASH_DATA.cleared, params: { count: changes.length } };
    void editWithUndo({ kind: 'changeTasks', changes }, cleared);
  }

  const trigger = (
    <Button>
      {text('crashData')}
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem
        icon={ChartSpline}
        hint={text('optionsHint')}
        disabled={!first || isSummary(first, project)}
        onSelect={() => openOptions(selected[0])}
      >
        {text('options')}…
      </MenuItem>
      <MenuItem icon={Percent} hint={text('ruleHint')} onSelect={() => openRule(selected, isMeant)}>
        {text('rule')}…
      </MenuItem>
      <MenuItem icon={Table2} hint={text('tableHint')} onSelect={openCrashTable}>
        {text('table')}…
      </MenuItem>
      <MenuItem
        icon={Columns3}
        hint={text(project.customFields.length > 0 ? 'fieldsHint' : 'noFields')}
        disabled={project.customFields.length === 0}
        onSelect={() => openDialog((close) => <CrashFieldsDialog onClose={close} />)}
      >
        {text('fields')}…
      </MenuItem>
      <MenuSeparator />
      <MenuItem
        icon={FileDown}
        hint={text('templateHint')}
        onSelect={() => save('crashTemplate', { format: 'xlsx', language })}
      >
        {text('template')}
      </MenuItem>
      <MenuItem icon={Eraser} disabled={!first} onSelect={clear}>
        {text('clear')}
      </MenuItem>
    </Menu>
  );
}

export function openCrashTable(): void {
  openDialog((close) => <CrashTableDialog onClose={close} />);
}
