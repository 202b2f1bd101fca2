import { writeTable } from '../formats/tables/sheet/write-table.ts';
import type { Decision } from './decision.ts';
import type { ReportFormat, ReportTable } from './kinds.ts';
import { REPORT_TABLES } from './kinds.ts';
import { reportPage } from './page.ts';
import { curveSheet, planSheet, stepsSheet } from './sheets.ts';

/** For a PDF it gives the page to be printed: that takes a browser, which the caller has and core has not. */
export async function writeReport(decision: Decision, format: ReportFormat, only?: ReportTable): Promise<Uint8Array> {
  if (format === 'html' || format === 'pdf') return new TextEncoder().encode(await reportPage(decision));
  const { optimisation, curve, locale } = decision;
  const sheets = {
    plan: () => planSheet(decision),
    steps: () => stepsSheet(optimisation, locale),
    curve: () => curveSheet(curve, optimisation.project, locale),
  };
  return writeTable(
    (only ? [only] : REPORT_TABLES).map((table) => sheets[table]()),
    format,
  );
}
