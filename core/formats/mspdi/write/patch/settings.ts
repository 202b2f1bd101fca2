import { formatMoment } from '../../../../calendar/time.ts';
import type { Project } from '../../../../project/project.ts';
import { isSame } from '../../../../project/same.ts';
import type { XmlElement } from '../document/element.ts';
import { type DatedTaskRow, hasNewDates, PROJECT_SUMMARY, type Snapshot } from './snapshot.ts';
import { optionalMoment } from './task.ts';

export function patchSettings(root: XmlElement, before: Snapshot, after: Snapshot<DatedTaskRow>): void {
  const [old, { project }] = [before.project, after];
  if (old.name !== project.name) root.set({ Title: project.name });
  if (old.start !== project.start) root.set({ StartDate: formatMoment(project.start) });
  if (old.statusDate !== project.statusDate) root.set({ StatusDate: optionalMoment(project.statusDate) });
  if (!isSame(old.currency, project.currency)) {
    root.set({ CurrencySymbol: project.currency?.symbol, CurrencyCode: project.currency?.code });
  }
  declareFields(root, old, project);

  const whole = after.rows.get(PROJECT_SUMMARY);
  if (!whole || !hasNewDates(before.rows.get(PROJECT_SUMMARY), whole)) return;
  // The end that the project is not scheduled from is a result, and follows the tasks.
  if (project.fromFinish === undefined) root.update({ FinishDate: formatMoment(whole.dates.finish) });
  else root.update({ StartDate: formatMoment(whole.dates.start) });
}

function declareFields(root: XmlElement, old: Project, project: Project): void {
  for (const { id, name, alias } of project.customFields) {
    if (old.customFields.some((field) => field.id === id && field.alias === alias)) continue;
    const list = root.ensure('ExtendedAttributes');
    const declared = list.all('ExtendedAttribute').find((each) => each.text('FieldID') === id);
    (declared ?? list.add('ExtendedAttribute', { FieldID: id, FieldName: name })).set({ Alias: alias });
  }
}

/** Fields that hold no value, yet are spoken for: MS Project fills them by a formula, or from a list. */
export function reservedFields(root: XmlElement): Set<string> {
  const declared = root.items('ExtendedAttributes', 'ExtendedAttribute');
  const isReserved = (field: XmlElement) => ['Formula', 'Ltuid', 'ValueList'].some((name) => field.text(name));
  return new Set(declared.filter(isReserved).map((field) => field.text('FieldID') ?? ''));
}
