import {
  ArrowRight,
  ChevronDown,
  Copy,
  Download,
  FileUp,
  House,
  Pencil,
  Redo2,
  Settings2,
  Trash2,
  Undo2,
} from 'lucide-react';
import { inDaysAndHours } from '../../core/language/figures.ts';
import { amountOf } from '../../core/project/estimates.ts';
import { ProjectSettingsDialog } from '../settings/ProjectSettingsDialog.tsx';
import { useAnswer } from '../state/answers.ts';
import { openDialog } from '../state/dialogs.ts';
import { useFigures, useText } from '../state/locale.ts';
import { isOutOfReach, useChosenPlan } from '../state/plan.ts';
import { travel, useProject, useProjectId, useSession, useTarget } from '../state/session.ts';
import { useTaskNames } from '../state/tasks.ts';
import { isRefusal } from '../state/toasts.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Badge } from '../ui/feedback.tsx';
import { Divider } from '../ui/layout.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { oneAtATime } from '../ui/once.ts';
import styles from './app.module.css';
import { openExport } from './commands.tsx';
import { APP } from './messages.ts';
import { importNewer } from './newer-version.tsx';
import { duplicate, goHome, remove } from './projects.tsx';
import { RenameDialog } from './RenameDialog.tsx';

const duplicateOnce = oneAtATime(duplicate);

export function Header() {
  const text = useText(APP);
  const canUndo = useSession((session) => session.stored?.canUndo);
  const canRedo = useSession((session) => session.stored?.canRedo);
  return (
    <header className={styles.header}>
      <IconButton icon={House} label={text('home')} onClick={goHome} />
      <ProjectMenu />
      <Divider />
      <Standing />
      <IconButton icon={Undo2} label={text('undo')} disabled={!canUndo} onClick={() => travel('undo')} />
      <IconButton icon={Redo2} label={text('redo')} disabled={!canRedo} onClick={() => travel('redo')} />
      <Button look="primary" icon={Download} onClick={openExport}>
        {text('export')}
      </Button>
    </header>
  );
}

function ProjectMenu() {
  const text = useText(APP);
  const id = useProjectId();
  const { name } = useProject();
  const trigger = (
    <Button look="quiet">
      <span className={`clipped ${styles.name}`}>{name}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <h1 className={styles.title}>
      <Menu trigger={trigger}>
        <MenuItem icon={Settings2} onSelect={() => openDialog((close) => <ProjectSettingsDialog onClose={close} />)}>
          {text('projectSettings')}
        </MenuItem>
        <MenuItem icon={FileUp} hint={text('importNewerHint')} onSelect={importNewer}>
          {text('importNewer')}
        </MenuItem>
        <MenuSeparator />
        <ProjectActions id={id} name={name} />
      </Menu>
    </h1>
  );
}

export function ProjectActions({ id, name }: { id: number; name: string }) {
  const text = useText(APP);
  return (
    <>
      <MenuItem
        icon={Pencil}
        onSelect={() => openDialog((close) => <RenameDialog id={id} name={name} onClose={close} />)}
      >
        {text('rename')}…
      </MenuItem>
      <MenuItem icon={Copy} onSelect={() => duplicateOnce(id, text('copyOf', { name }))}>
        {text('duplicate')}
      </MenuItem>
      <MenuItem icon={Trash2} onSelect={() => remove(id, name)}>
        {text('delete')}
      </MenuItem>
    </>
  );
}

/** The finish date, and what the chosen plan makes of it. */
function Standing() {
  const text = useText(APP);
  const figures = useFigures();
  const nameOf = useTaskNames();
  const { units, terms } = useProject();
  const schedule = useAnswer('schedule', {});
  const plan = useChosenPlan();
  const curve = useAnswer('curve', {}, { enabled: plan.data !== undefined });
  const release = useAnswer('autoScheduleEffect', {}, { enabled: terms.autoSchedule === true }).data;
  const normal = plan.data ? curve.data?.points[0] : schedule.data;
  const isShortened = plan.data !== undefined && plan.data.saved > 0;
  const finishes = [normal, plan.data].flatMap((each) => each?.finish ?? []);
  const written = (finish: number) => figures.dateAmong(finish, finishes);
  const aim = plan.data && terms.milestone ? nameOf(terms.milestone) : text('finish');
  const isUnreachable = [schedule.error, plan.error].some((failure) => isRefusal(failure, 'service-unreachable'));
  const isCancelled = useTarget() !== undefined && plan.cancelled;
  const hasFailed = schedule.error !== undefined || (plan.error !== undefined && !isOutOfReach(plan.error));

  return (
    <div
      className={styles.standing}
      role="status"
      aria-label={text('standing')}
      aria-busy={schedule.stale || plan.stale}
    >
      <span className={`muted clipped ${styles.aim}`} title={aim}>
        {aim}
      </span>
      {normal && <span className={isShortened ? 'muted' : styles.finish}>{written(normal.finish)}</span>}
      {isShortened && <ArrowRight role="img" aria-label={text('becomes')} />}
      {isShortened && plan.data && <span className={styles.finish}>{written(plan.data.finish)}</span>}
      {hasFailed || isCancelled ? (
        <Badge tone={hasFailed ? 'critical' : 'warning'}>
          {text(isUnreachable ? 'noConnection' : schedule.error ? 'noSchedule' : 'noPlan')}
        </Badge>
      ) : (
        <>
          <Badge tone={isShortened ? 'shortened' : 'neutral'}>
            {text('saved', { saved: inDaysAndHours(plan.data?.saved ?? 0, units) })}
          </Badge>
          <Badge title={text('extraCost')}>
            {figures.extraMoney(amountOf(plan.data?.cost ?? 0, plan.data?.changes ?? []))}
          </Badge>
          {release && release.before.finish !== release.after.finish && (
            <Badge tone="warning">{text('released', { finish: { date: release.before.finish } })}</Badge>
          )}
          {plan.error && <Badge tone="warning">{text('targetMissed')}</Badge>}
        </>
      )}
    </div>
  );
}
