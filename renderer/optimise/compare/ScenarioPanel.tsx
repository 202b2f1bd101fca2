import { BookmarkPlus, Ellipsis, Pencil, Trash2 } from 'lucide-react';
import { scenarioLetter } from '../../../core/language/plan-words.ts';
import { deletedMilestoneOf } from '../../../core/project/deleted-milestone.ts';
import type { Scenario, Target } from '../../../core/project/terms.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useText } from '../../state/locale.ts';
import { useProject, useTarget } from '../../state/session.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Badge, Callout } from '../../ui/feedback.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { NameDialog } from '../../ui/NameDialog.tsx';
import styles from '../common/optimise.module.css';
import { COMPARE } from './messages.ts';
import { changeScenarios, renameScenario, saveScenario } from './scenarios.ts';
import { type Setting, settingsUnder, useSettingWords } from './settings.ts';
import { UseScenario } from './UseScenario.tsx';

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
        <ScenarioCard key={scenario.id} scenario={scenario} letter={scenarioLetter(at)} />
      ))}
    </>
  );
}

function ScenarioCard({ scenario, letter }: { scenario: Scenario; letter: string }) {
  const text = useText(COMPARE);
  const settings = settingsUnder(scenario, useProject());
  const { target, locked: _, ...terms } = useSettingWords()(settings);
  const { id, name } = scenario;
  const task = deletedMilestoneOf(scenario.terms);
  const facts = [
    target,
    ...Object.entries(terms).map(([term, value]) => value && `${text(term as Setting)}: ${value}`),
    settings.locked && text('lockedCount', { count: settings.locked.length }),
  ];

  return (
    <section className={styles.group}>
      <div className="row">
        <Badge tone="lengthened">{letter}</Badge>
        <h3 className="grow clipped" title={name}>
          {name}
        </h3>
        <UseScenario scenario={scenario} />
        <Menu align="end" trigger={<IconButton icon={Ellipsis} label={text('actionsFor', { name })} />}>
          <MenuItem
            icon={Pencil}
            onSelect={() =>
              openDialog((close) => (
                <NameDialog
                  title={COMPARE.rename}
                  action={COMPARE.rename}
                  name={name}
                  onName={(given) => renameScenario(id, given)}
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
      {task !== undefined && <Callout tone="warning">{text('milestoneGone', { task })}</Callout>}
    </section>
  );
}
