/**
 * An edit was made against one revision of a project, and another window has since led the project to a later one.
 * Edits carry whole values, row positions and predicted uids, so sending one as it is could undo the other's work.
 * Invariant: a rebased edit finds the same values in the later revision as it did in its own, and leaves the same.
 * That is checked by trying it on both, which is linear in the tasks and holds for every kind of edit.
 */
import { previewEdit } from '../../core/editing/apply-edit.ts';
import type { Edit, SingleEdit } from '../../core/editing/edit.ts';
import { Refusal, unlessRefused } from '../../core/language/notices/notices.ts';
import { findTask } from '../../core/project/additions.ts';
import { outlineOf } from '../../core/project/outline.ts';
import { patchBetween } from '../../core/project/patch.ts';
import type { Project } from '../../core/project/project.ts';
import { isSame } from '../../core/project/same.ts';
import type { Task } from '../../core/project/task.ts';

/** The edit that does to `latest` what `edit` would have done to `seen`, or nothing if that is not certain. */
export function rebaseEdit(edit: Edit, seen: Project, latest: Project): Edit | undefined {
  return unlessRefused(() => {
    const merge = (single: SingleEdit) => withListsMerged(single, seen, latest);
    const rebased = edit.kind === 'together' ? { ...edit, edits: edit.edits.map(merge) } : merge(edit);
    const meant = effectOf(rebased, { ...seen, terms: latest.terms, scenarios: latest.scenarios });
    return isSame(meant, effectOf(rebased, latest)) ? rebased : undefined;
  });
}

/** An edit carries all the terms or scenarios, but means only those that it changes. */
function withListsMerged(edit: SingleEdit, seen: Project, latest: Project): SingleEdit {
  if (edit.kind !== 'changeProject') return edit;
  const { terms, scenarios } = edit;
  const termsIn = (each: Project['terms']) => new Map(Object.entries(each));
  const scenariosIn = (each: Project['scenarios']) => new Map(each.map((scenario) => [scenario.id, scenario]));
  return {
    ...edit,
    ...(terms && { terms: Object.fromEntries(merged(termsIn, seen.terms, terms, latest.terms)) }),
    ...(scenarios && { scenarios: [...merged(scenariosIn, seen.scenarios, scenarios, latest.scenarios).values()] }),
  };
}

/** A three-way merge, entry by entry. Refuses when both sides have changed one entry, differently. */
function merged<List, Value>(entriesOf: (list: List) => Map<string, Value>, ...lists: [List, List, List]) {
  const [seen, ours, theirs] = lists.map(entriesOf);
  for (const key of new Set([...seen.keys(), ...ours.keys()])) {
    const value = ours.get(key);
    if (isSame(value, seen.get(key)) || isSame(value, theirs.get(key))) continue;
    if (!isSame(theirs.get(key), seen.get(key))) throw new Refusal('project-changed');
    if (value === undefined) theirs.delete(key);
    else theirs.set(key, value);
  }
  return theirs;
}

/** All that an edit touches, before and after. One that adds, removes or indents rows touches the whole outline. */
function effectOf(edit: Edit, before: Project) {
  const after = previewEdit(before, edit);
  const outline = ({ tasks }: Project) => tasks.map(({ uid, level }) => [uid, level]);
  return {
    outline: isSame(outline(before), outline(after)) ? undefined : outline(before),
    before: differences(after, before),
    after: differences(before, after),
  };
}

/** What `project` has that `other` has not. Row numbers are left out, since they follow from the rows above. */
function differences(other: Project, project: Project) {
  const { settings, cleared } = patchBetween({ ...other, tasks: [] }, { ...project, tasks: [] });
  const outline = outlineOf(project.tasks);
  const unnumbered = (task?: Task) => task && { ...task, id: '' };
  const tasks = project.tasks.flatMap((task, index) => {
    const counterpart = findTask(other.tasks, task.uid);
    if (task === counterpart || isSame(unnumbered(task), unnumbered(counterpart))) return [];
    // The uid of a deleted task can be given to a new one, so a predecessor is known by its name too.
    const predecessors = task.links.map(({ from }) => findTask(project.tasks, from)?.name);
    return [{ task: unnumbered(task), isSummary: outline.isSummary(index), predecessors }];
  });
  return { settings, cleared, tasks };
}
