import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { checkFileSize } from '../../core/formats/input/limits.ts';
import { readAnyFormat } from '../../core/formats/read.ts';
import { ENGLISH, type Locale, RUSSIAN } from '../../core/language/locale.ts';
import { type Finding, Refusal } from '../../core/language/notices/notices.ts';
import { applyCrashFields, parseCrashFields } from '../../core/notation/crash-fields/crash-fields.ts';
import { dueAfter } from '../../core/notation/time-limits.ts';
import type { Rule } from '../../core/project/crash-data.ts';
import type { Project } from '../../core/project/project.ts';
import { applyRule } from '../../core/project/rule.ts';
import type { Target, Terms } from '../../core/project/terms.ts';
import { concerning, UsageError } from '../output/failure.ts';
import { printWarnings } from '../output/print.ts';
import { deadlineIn, type InputOptions, isDate, spanIn } from './flags.ts';
import { milestoneNamed } from './milestone.ts';

export { type InputOptions, withInput } from './flags.ts';

export interface Input {
  /** With the crash data and the terms that the flags give. */
  project: Project;
  /** The imported file, untouched. */
  original?: Uint8Array;
  /** The one that a Tautline file was saved with. */
  target?: Target;
  /** With the project's currency. */
  locale: Locale;
}

/** That of FILE once it has been read, so that a later refusal writes money as the results do. */
let currency: Locale['currency'];

export function localeFor({ language }: Pick<InputOptions, 'language'>): Locale {
  return { ...(language === 'ru' ? RUSSIAN : ENGLISH), currency };
}

/** Reads FILE as the shared flags say, and prints the warnings of the import. */
export async function loadInput(file: string, options: InputOptions): Promise<Input> {
  const bytes = await readBytes(file);
  const {
    project: read,
    original,
    target,
  } = await readAnyFormat(bytes, {
    fileName: file,
    start: options.start,
    choices: options,
  });
  const project = { ...(await withCrashData(withStartChecked(read, options), options)), terms: termsOf(read, options) };
  currency = project.currency;
  const locale = localeFor(options);
  printWarnings(project.findings, locale);
  return { project, original, target, locale };
}

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path === '-') return await buffer(process.stdin);
    checkFileSize((await stat(path)).size);
    return await readFile(path);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EISDIR') throw new Refusal('path-is-folder');
    throw new Refusal(code === 'ENOENT' || code === 'ENOTDIR' ? 'path-missing' : 'path-forbidden');
  }
}

function withStartChecked(project: Project, { start }: InputOptions): Project {
  if (start === undefined || start === project.start) return project;
  return withFinding(project, { level: 'warning', code: 'start-not-used', params: { start: { date: project.start } } });
}

/** A table overrides the custom fields, and the rule fills in what both leave open. */
async function withCrashData(read: Project, options: InputOptions): Promise<Project> {
  const { crashFields, crashData, rule } = options;
  const fromFields = crashFields === undefined ? read : applyCrashFields(read, parseCrashFields(crashFields, read));
  const fromTable = crashData === undefined ? fromFields : await withCrashTable(fromFields, crashData, options);
  return rule ? withEstimates(fromTable, rule) : fromTable;
}

async function withCrashTable(project: Project, path: string, options: InputOptions): Promise<Project> {
  const { applyCrashTable } = await import('../../core/formats/tables/crash-table/apply.ts');
  return concerning(path, async () => applyCrashTable(project, await readBytes(path), options));
}

function withEstimates(project: Project, rule: Rule): Project {
  const estimated = applyRule(project, rule);
  if (estimated.tasks.some((task) => task.crash?.estimate)) return estimated;
  return withFinding(estimated, { level: 'warning', code: 'rule-shortens-nothing' });
}

function withFinding(project: Project, finding: Finding): Project {
  return { ...project, findings: [...project.findings, finding] };
}

function termsOf(project: Project, options: InputOptions): Terms {
  const { overhead, penalty, bonus, from, unit, autoSchedule, discrete, timeLimit } = options;
  const milestone =
    options.milestone === undefined ? undefined : milestoneNamed(options.milestone, project, localeFor(options));
  const due = options.due === undefined ? undefined : dueIn(project, options.due);
  const given = Object.entries({
    overhead,
    due,
    penalty,
    bonus,
    milestone,
    from,
    unit,
    autoSchedule,
    discrete,
    timeLimit,
  });
  const terms: Terms = { ...project.terms, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) };
  if ((penalty || bonus) && !terms.due) throw new UsageError('--penalty and --bonus need --due');
  return terms;
}

function dueIn(project: Project, text: string): Terms['due'] {
  return isDate(text) ? { date: deadlineIn(project, text) } : dueAfter(spanIn(project, text), project);
}
