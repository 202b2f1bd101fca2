import { deletedMilestoneOf } from '../../../core/project/deleted-milestone.ts';
import type { Scenario } from '../../../core/project/terms.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useText } from '../../state/locale.ts';
import { useProject, useTarget } from '../../state/session.ts';
import { toast } from '../../state/toasts.ts';
import { Button } from '../../ui/Button.tsx';
import { FormDialog } from '../../ui/FormDialog.tsx';
import { Callout } from '../../ui/feedback.tsx';
import { COMPARE } from './messages.ts';
import { adoptSettings } from './scenarios.ts';
import { differing, type Setting, settingsOf, settingsUnder, useSettingWords } from './settings.ts';

const partOf = (setting: Setting) =>
  setting === 'target' ? 'part_target' : setting === 'locked' ? 'part_locks' : 'part_terms';

/** Makes a scenario's target, terms and locks the project's own. It asks first where the user has given others. */
export function UseScenario({ scenario }: { scenario: Scenario }) {
  const text = useText(COMPARE);
  const wordsOf = useSettingWords();
  const project = useProject();
  const [present, wanted] = [settingsOf(project, useTarget()), settingsUnder(scenario, project)];
  const changed = differing(present, wanted);
  const { name } = scenario;
  const task = deletedMilestoneOf(scenario.terms);

  const adopt = () =>
    changed.length === 0
      ? toast(text('alreadyUsed', { name }))
      : adoptSettings(
          wanted,
          text('used', { name, what: [...new Set(changed.map(partOf))].map((part) => text(part)) }),
        );

  function ask() {
    const [now, then] = [present, wanted].map(wordsOf);
    openDialog((close) => (
      <FormDialog
        title={text('useTitle', { name })}
        description={changed.length > 0 ? text('useReplaces') : undefined}
        action={text('use')}
        onSubmit={adopt}
        onClose={close}
      >
        {task !== undefined && (
          <Callout tone="warning">
            {text('milestoneGone', { task })} {text('aimsAtFinish')}
          </Callout>
        )}
        {changed.length > 0 && (
          <table className="table">
            <thead>
              <tr>
                <th>{text('setting')}</th>
                <th>{text('now')}</th>
                <th>{text('inScenario')}</th>
              </tr>
            </thead>
            <tbody>
              {changed.map((setting) => (
                <tr key={setting}>
                  <th scope="row">{text(setting)}</th>
                  <td>{now[setting] ?? '—'}</td>
                  <td>{then[setting] ?? '—'}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </FormDialog>
    ));
  }

  const needsAsking = task !== undefined || changed.some((setting) => present[setting] !== undefined);
  return <Button onClick={needsAsking ? ask : adopt}>{text('use')}</Button>;
}
