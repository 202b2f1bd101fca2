import { useMemo } from 'react';
import type { ScenarioOutcome } from '../../../core/plans/comparison.ts';
import type { Scenario, Target } from '../../../core/project/terms.ts';
import type { QueryResult } from '../../service/client.ts';
import { useAnswer } from '../../state/answers.ts';
import { chooseTarget, currentProject, edit, useProject } from '../../state/session.ts';
import { lockedUids, withLock } from '../common/locks.ts';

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
        letter: letterAt(at),
      })),
    [areShown, scenarios, data],
  );
}

export function letterAt(index: number): string {
  return index < 26 ? String.fromCharCode(65 + index) : String(index + 1);
}

export function saveScenario(name: string, target: Target): void {
  const project = currentProject();
  changeScenarios((scenarios) => [
    ...scenarios,
    { id: crypto.randomUUID(), name, target, terms: project.terms, locked: lockedUids(project) },
  ]);
}

export function changeScenarios(change: (scenarios: Scenario[]) => Scenario[]): void {
  void edit({ kind: 'changeProject', scenarios: change(currentProject().scenarios) });
}

/** Makes its terms, locks and target the project's own. */
export function adoptScenario({ terms, locked, target }: Scenario): void {
  const wanted = new Set(locked);
  const changes = currentProject()
    .tasks.filter((task) => task.crash && wanted.has(task.uid) !== Boolean(task.crash.locked))
    .map((task) => withLock(task, wanted.has(task.uid)));
  void edit({
    kind: 'together',
    edits: [
      { kind: 'changeProject', terms },
      { kind: 'changeTasks', changes },
    ],
  });
  chooseTarget(target);
}
