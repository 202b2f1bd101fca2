import { ChevronDown } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { ReserveRow } from '../../core/diagram/steps/reserve-list.ts';
import { inDaysAndHours } from '../../core/language/figures.ts';
import type { Target } from '../../core/project/terms.ts';
import { useChoice, useFolds, useStateOf } from '../canvas/choice.ts';
import { NetworkCanvas } from '../canvas/NetworkCanvas.tsx';
import { useAnswer } from '../state/answers.ts';
import { useLocale, useText } from '../state/locale.ts';
import { useProject } from '../state/session.ts';
import { Answered } from '../ui/Answered.tsx';
import { Button } from '../ui/Button.tsx';
import { Segmented } from '../ui/choices.tsx';
import { Toolbar } from '../ui/layout.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import { STEPS } from './messages.ts';
import { ReserveReplay } from './ReserveReplay.tsx';
import styles from './steps.module.css';

const NETWORKS = ['whole', 'reduced'] as const;

/** The network with the target's whole plan, or just before the step that leads to it, with that step's cut. */
export function StepCanvas({ target, shows }: { target?: Target; shows: 'step' | 'plan' }) {
  const text = useText(STEPS);
  const locale = useLocale();
  const project = useProject();
  const [network, setNetwork] = useState<(typeof NETWORKS)[number]>('whole');
  const [folds, fold] = useFolds(project);
  const [subnetwork, open] = useStateOf<number | undefined>(
    useMemo(() => [project, target, shows], [project, target, shows]),
    undefined,
  );
  const wanted = shows === 'step' && network === 'reduced' ? 'reduced' : shows;
  const answer = useAnswer('stepPicture', { ...folds, locale, target, shows: wanted });
  const reduced = answer.data?.isReduced === true;
  const about = reduced
    ? text('aboutReduced')
    : shows === 'plan' && target
      ? text('aboutPlan')
      : wanted === 'reduced' && target && answer.data && !answer.stale
        ? text('noCut')
        : undefined;
  const choice = useChoice(answer.data?.diagram);

  if (target && subnetwork !== undefined) {
    return <ReserveReplay target={target} subnetwork={subnetwork} onClose={() => open(undefined)} />;
  }
  const chosen = choice.element && 'points' in choice.element ? choice.element.reserve?.subnetwork : undefined;
  const choices = NETWORKS.map((value) => ({ value, label: text(value) }));
  return (
    <div className={styles.view}>
      <Toolbar>
        {shows === 'step' && (
          <Segmented label={text('view')} value={network} choices={choices} onChange={(value) => setNetwork(value)} />
        )}
        <span className="grow muted small clipped" title={about}>
          {about}
        </span>
        {chosen !== undefined && !answer.stale && <Button onClick={() => open(chosen)}>{text('openReserve')}</Button>}
        {shows === 'step' && <ReserveMenu rows={answer.data?.reserves ?? []} disabled={answer.stale} onOpen={open} />}
      </Toolbar>
      <div className={styles.picture}>
        <Answered answer={answer}>
          {({ diagram }) => (
            <NetworkCanvas
              diagram={diagram}
              label={text('diagram')}
              choice={choice}
              onFold={reduced ? undefined : fold}
              framing={answer.stale ? undefined : reduced ? `reduced ${JSON.stringify(target)}` : 'whole'}
              leavesSideKeys
            />
          )}
        </Answered>
      </div>
    </div>
  );
}

interface ReserveMenuProps {
  rows: ReserveRow[];
  disabled: boolean;
  onOpen(subnetwork: number): void;
}

function ReserveMenu({ rows, disabled, onOpen }: ReserveMenuProps) {
  const text = useText(STEPS);
  const { units } = useProject();
  const trigger = (
    <Button look="quiet" disabled={rows.length === 0}>
      {text('reserves')}
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger} align="end">
      {rows.map(({ subnetwork, name, limit, tasks }) => (
        <MenuItem
          key={subnetwork}
          hint={text('reserveHint', { limit: inDaysAndHours(limit, units), tasks })}
          disabled={disabled}
          onSelect={() => onOpen(subnetwork)}
        >
          {name}
        </MenuItem>
      ))}
    </Menu>
  );
}
