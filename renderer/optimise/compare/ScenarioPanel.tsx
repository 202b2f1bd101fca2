import { BookmarkPlus, Ellipsis, Pencil, Trash2 } from 'lucide-react';
import type { Scenario, Target } from '../../../core/project/terms.ts';
import { lastMomentBy } from '../../../core/project/terms.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useText } from '../../state/locale.ts';
import { useProject, useTarget } from '../../state/session.ts';
import { useTaskNames } from '../../state/tasks.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Badge } from '../../ui/feedback.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { NameDialog } from '../../ui/NameDialog.tsx';
import styles from '../common/optimise.module.css';
import { COMPARE } from './messages.ts';
import { adoptScenario, changeScenarios, letterAt, saveScenario } from './scenarios.ts';

export function ScenarioPanel() {
  const text = useText(COMPARE);
  const target = useTarget();
  const { scenarios } = useProject();
  const askName = (chosen: Target) =>
    openDialog((close) => (
      <NameDialog
        title={COMPARE.save}
        action={COMPARE.saveIt}
        onName={(name) => saveScenario(name, chosen)}
        onClose={close}
      />
    ));

  return (
    <>
      <section className="stack">
        <h2>{text('scenarios')}</h2>
        <p className="muted">{text(target ? 'about' : 'chooseFirst')}</p>
        <div>
          <Button icon={BookmarkPlus} disabled={!target} onClick={() => target && askName(target)}>
            {text('save')}…
          </Button>
        </div>
      </section>
      {scenarios.map((scenario, at) => (
        <ScenarioCard key={scenario.id} scenario={scenario} letter={letterAt(at)} />
      ))}
    </>
  );
}

function ScenarioCard({ scenario, letter }: { scenario: Scenario; letter: string }) {
  const text = useText(COMPARE);
  const { units } = useProject();
  const nameOf = useTaskNames();
  const { id, name, target, terms, locked } = scenario;
  const rename = (given: string) =>
    changeScenarios((all) => all.map((other) => (other.id === id ? { ...other, name: given } : other)));
  const aim = text(`aim_${target.kind}`, {
    ...('date' in target && { date: { date: lastMomentBy(target.date) } }),
    ...('duration' in target && { days: { days: target.duration / units.day } }),
    ...('budget' in target && { budget: { money: target.budget } }),
  });
  const facts = [
    aim,
    terms.overhead && text('overhead', { rate: { money: terms.overhead } }),
    terms.milestone !== undefined && text('milestone', { name: nameOf(terms.milestone) }),
    terms.due &&
      text('due', {
        due: 'date' in terms.due ? { date: lastMomentBy(terms.due.date) } : { days: terms.due.duration / units.day },
      }),
    terms.penalty && text('penalty', { rate: { money: terms.penalty } }),
    terms.bonus && text('bonus', { rate: { money: terms.bonus } }),
    locked.length > 0 && text('lockedCount', { count: locked.length }),
  ];

  return (
    <section className={styles.group}>
      <div className="row">
        <Badge tone="lengthened">{letter}</Badge>
        <h3 className="grow clipped">{name}</h3>
        <Button onClick={() => adoptScenario(scenario)}>{text('use')}</Button>
        <Menu align="end" trigger={<IconButton icon={Ellipsis} label={text('actionsFor', { name })} />}>
          <MenuItem
            icon={Pencil}
            onSelect={() =>
              openDialog((close) => (
                <NameDialog
                  title={COMPARE.rename}
                  action={COMPARE.rename}
                  name={name}
                  onName={rename}
                  onClose={close}
                />
              ))
            }
          >
            {text('rename')}…
          </MenuItem>
          <MenuItem icon={Trash2} onSelect={() => changeScenarios((all) => all.filter((other) => other.id !== id))}>
            {text('delete')}
          </MenuItem>
        </Menu>
      </div>
      <p className="muted small">{facts.filter(Boolean).join(' · ')}</p>
    </section>
  );
}
