import type { ComponentType } from 'react';
import type { Locale } from '../../core/language/locale.ts';
import type { Plan } from '../../core/project/plan.ts';
import type { Target } from '../../core/project/terms.ts';
import type { DocumentArgs } from '../service/client.ts';
import { save } from '../state/session.ts';
import type { EXPORT } from './messages.ts';
import { TableLosses } from './TableLosses.tsx';

interface Format {
  name: keyof typeof EXPORT;
  hint: keyof typeof EXPORT;
  /** What to know before saving. */
  Notes?: ComponentType;
  /** Resolves to whether a file was saved. */
  save(choices: {
    target?: Target;
    plan?: Plan;
    isTargetMissed: boolean;
    crashFields: boolean;
    locale: Locale;
  }): Promise<boolean>;
}

function report(name: Format['name'], hint: Format['hint'], args: Omit<DocumentArgs<'report'>, 'locale'>): Format {
  return {
    name,
    hint,
    save: ({ plan, isTargetMissed, locale }) => save('report', { ...args, plan, isTargetMissed, locale }),
  };
}

/** What the export dialog offers, in its order. */
export const FORMATS: Format[] = [
  { name: 'xml', hint: 'xmlHint', save: ({ plan, crashFields }) => save('projectXml', { plan, crashFields }) },
  report('reportPdf', 'reportHint', { format: 'pdf' }),
  report('reportHtml', 'reportHint', { format: 'html' }),
  report('figuresXlsx', 'figuresHint', { format: 'xlsx' }),
  report('planCsv', 'planHint', { format: 'csv', table: 'plan' }),
  report('stepsCsv', 'stepsHint', { format: 'csv', table: 'steps' }),
  report('curveCsv', 'curveHint', { format: 'csv', table: 'curve' }),
  { name: 'tasksXlsx', hint: 'tasksHint', Notes: TableLosses, save: () => save('taskTable', { format: 'xlsx' }) },
  { name: 'tasksCsv', hint: 'tasksHint', Notes: TableLosses, save: () => save('taskTable', { format: 'csv' }) },
  { name: 'projectFile', hint: 'projectFileHint', save: ({ target }) => save('projectFile', { target }) },
];
