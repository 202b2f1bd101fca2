import { useMemo } from 'react';
import { Refusal } from '../../../core/language/notices/notices.ts';
import { scenarioLetter } from '../../../core/language/plan-words.ts';
import type { ScenarioOutcome } from '../../../core/plans/comparison.ts';
import { isSame } from '../../../core/project/same.ts';
import type { Scenario, Target } from '../../../core/project/terms.ts';
import type { QueryResult } from '../../service/client.ts';
import { useAnswer } from '../../state/answers.ts';
import { COMMON } from '../../state/messages.ts';
import {
  chooseTarget,
  currentProject,
  currentProjectId,
  edit,
  editWithUndo,
  useProject,
  useSession,
} from '../../state/session.ts';
import { dismiss, toast } from '../../state/toasts.ts';
import { lockedUids, withLock } from '../common/locks.ts';
import { type Settings, settingsOf } from './settings.ts';

export interface ScenarioResult extends Partial<ScenarioOutcome> {
  curve?: QueryResult<'comparison'>['curves'][number];
  scenario: Scenario;
  /** Its mark on the chart. */
  letter: string;
}

/** Each scenario is solved afresh, so it follows later edits. That is done only while they are on show. */
export function useScenarios(areShown: boolean): ScenarioResult[] {
  const { scenarios } = useProject();
  const { data } = useAnswer('comparison', {}, { enabled: areShown });
  return useMemo(
    () =>
      (areShown ? scenarios : []).map((scenario, at) => ({
        ...data?.scenarios.find(({ id }) => id === scenario.id),
        curve: data?.curves.find(({ id }) => id === scenario.id),
        scenario,
        letter: scenarioLetter(at),
      })),
    [areShown, scenarios, data],
  );
}

/** Refuses a name that another scenario than the one with this `id` has. */
function requireFreeName(name: string, id?: string): void {
  const taken = currentProject().scenarios.find(
    (other) => other.id !== id && other.name.toLowerCase() === name.toLowerCase(),
  );
  if (taken) throw new Refusal('scenario-name-taken', { name: taken.name });
}

export function renameScenario(id: string, name: string): void {
  requireFreeName(name, id);
  changeScenarios((all) => all.map((other) => (other.id === id ? { ...other, name } : other)));
}

export function saveScenario(name: string, target: Target): void {
  requireFreeName(name);
  const project = currentProject();
  changeScenarios((scenarios) => [
    ...scenarios,
    { id: crypto.randomUUID(), name, target, terms: project.terms, locked: lockedUids(project) },
  ]);
}

export function changeScenarios(change: (scenarios: Scenario[]) => Scenario[]): void {
  void edit({ kind: 'changeProject', scenarios: change(currentProject().scenarios) });
}

/** Makes them the project's own. Undo brings back the target too, although a target is no part of the history. */
export async function adoptSettings(settings: Settings, wording: string): Promise<void> {
  const { target, locked, ...terms } = settings;
  const [project, projectId, { target: earlier }] = [currentProject(), currentProjectId(), useSession.getState()];
  const before = settingsOf(project);
  const restoreTarget = () => chooseTarget(earlier);
  /** Runs once, when the project, its revision or its target is next changed. */
  const onNextChange = (run: (isSameAim: boolean) => void) => {
    const revision = useSession.getState().stored?.revision;
    const stop = useSession.subscribe((session) => {
      const isSameAim = session.stored?.id === projectId && session.target === target;
      if (isSameAim && session.stored?.revision === revision) return;
      stop();
      run(isSameAim);
    });
  };

  chooseTarget(target);
  if (isSame(before, { ...terms, locked })) {
    const shown = toast(wording, { label: COMMON.undo, run: restoreTarget });
    return onNextChange(() => dismiss(shown));
  }

  const wanted = new Set(locked);
  const changes = project.tasks
    .filter((task) => task.crash && wanted.has(task.uid) !== Boolean(task.crash.locked))
    .map((task) => withLock(task, wanted.has(task.uid)));
  const edits = [{ kind: 'changeProject', terms } as const, { kind: 'changeTasks', changes } as const];
  if (!(await editWithUndo({ kind: 'together', edits }, wording))) return restoreTarget();
  onNextChange((isSameAim) => isSameAim && isSame(settingsOf(currentProject()), before) && restoreTarget());
}
