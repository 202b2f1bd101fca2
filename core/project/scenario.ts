import type { Project } from './project.ts';
import { isSame } from './same.ts';
import type { Scenario } from './terms.ts';

/** A "what if": the project with these terms and locks in place of its own. It is the same object if they are its own. */
export function underScenario(project: Project, { terms = project.terms, locked }: Partial<Scenario>): Project {
  const locks = new Set(locked);
  const tasks = project.tasks.map((task) =>
    locked && task.crash && locks.has(task.uid) !== Boolean(task.crash.locked)
      ? { ...task, crash: { ...task.crash, locked: locks.has(task.uid) } }
      : task,
  );
  const isOwn = isSame(terms, project.terms) && tasks.every((task, index) => task === project.tasks[index]);
  return isOwn ? project : { ...project, terms, tasks };
}

/** The project aimed at its own finish. */
export function withoutMilestone(project: Project): Project {
  return underScenario(project, { terms: { ...project.terms, milestone: undefined } });
}
