import { type Command, InvalidArgumentError, Option } from 'commander';
import { DAY, HOUR, type Moment, type Seconds, type Span, STANDARD_UNITS } from '../../core/calendar/time.ts';
import type { Choices } from '../../core/formats/input/choices.ts';
import { choicesSchema } from '../../core/formats/input/choices.ts';
import { LANGUAGES, type Language } from '../../core/language/locale.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { parseDate } from '../../core/notation/dates.ts';
import { plainNotation } from '../../core/notation/notation.ts';
import { parseMoney } from '../../core/notation/numbers.ts';
import { parseRule } from '../../core/notation/rules.ts';
import { parseSignedSpan, parseSpan } from '../../core/notation/spans.ts';
import type { Money, Rule } from '../../core/project/crash-data.ts';
import type { Project } from '../../core/project/project.ts';
import type { Terms } from '../../core/project/terms.ts';

export interface InputOptions extends Choices {
  json?: boolean;
  language?: Language;
  start?: Moment;
  crashData?: string;
  crashFields?: string;
  rule?: Rule;
  from?: Moment;
  autoSchedule?: boolean;
  unit?: Terms['unit'];
  milestone?: string;
  discrete?: boolean;
  timeLimit?: number;
  overhead?: Money;
  /** Text, since how long a day is depends on the project. */
  due?: string;
  penalty?: Money;
  bonus?: Money;
}

/** In seconds. Longer than the app's, where every edit starts a search. */
export const TIME_LIMIT = 60;

const NOTATION = plainNotation(STANDARD_UNITS);

/** Adds FILE and the flags that every command on a project shares. Add the command's own flags first. */
export function withInput(command: Command): Command {
  const choice = (flags: string, description: string, answers: readonly string[]) =>
    new Option(flags, description).choices(answers);
  const { decimal, linkComma, dateOrder, emptyRows } = choicesSchema.shape;
  return command
    .argument('<FILE>', 'MS Project XML, or a task table (CSV, TSV, xlsx)')
    .option('--json', 'print one JSON document instead of tables')
    .addOption(choice('--language <CODE>', 'the language of results and messages', LANGUAGES))
    .optionsGroup('Crash data:')
    .option('--crash-data <TABLE>', 'from a table, whose rows are matched by uid, id or name')
    .option('--crash-fields <FIELDS>', 'from custom fields: "Duration1,Cost1", or "auto" to go by their aliases')
    .option('--rule <RULE>', 'an estimate for the other tasks: "25% at 500" a day, or "25% at 40%" more cost', rule)
    .option('--discrete', 'allow only the listed options of each task, with nothing in between')
    .option(
      '--time-limit <SECONDS>',
      `for a search that may be long: either-or options, calendars, percentage lags (default: ${TIME_LIMIT})`,
      seconds,
    )
    .optionsGroup('Terms:')
    .option('--from <DATE>', "shorten no work before this date (default: the file's status date)", date(0))
    .option('--auto-schedule', 'treat manually scheduled tasks as automatic')
    .addOption(choice('--unit <UNIT>', 'shorten in whole steps of this', ['day', 'hour', 'minute']))
    .option('--milestone <TASK>', "aim at this task's finish: its UID, else its ID or name; id:12 is always an ID")
    .option('--overhead <MONEY>', 'the cost of each working day', money)
    .option('--due <DAYS|DATE>', 'when the project is due; 30ed is 30 calendar days from its start', daysOrDate)
    .option('--penalty <MONEY>', 'for each working day after --due', money)
    .option('--bonus <MONEY>', 'for each working day before --due', money)
    .optionsGroup('Reading a table:')
    .option('--start <DATE>', 'when it starts (default: 2027-01-04)', date(8 * HOUR))
    .option('--encoding <NAME>', 'its code page, such as windows-1251')
    .option('--sheet <NAME>', 'which sheet of a workbook')
    .addOption(choice('--decimal <MARK>', 'its decimal mark', decimal.unwrap().options))
    .addOption(choice('--link-comma <ROLE>', 'the comma in 3FS+2,5', linkComma.unwrap().options))
    .addOption(choice('--date-order <ORDER>', 'how to read 1/2/2027', dateOrder.unwrap().options))
    .addOption(choice('--empty-rows <ROLE>', 'in row numbers', emptyRows.unwrap().options))
    .optionsGroup('Options:');
}

/** Makes what a parser refuses an error of usage. */
function flagParser<Value>(parse: (text: string) => Value): (text: string) => Value {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof Refusal ? new InvalidArgumentError(error.message) : error;
    }
  };
}

const rule = flagParser((text) => parseRule(text, NOTATION));

export const money = flagParser((text) => {
  const amount = parseMoney(text, NOTATION);
  if (amount < 0) throw new InvalidArgumentError('An amount is zero or more.');
  return amount;
});

function seconds(text: string): number {
  if (/^\d{1,9}(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds, such as 30.');
}

function date(defaultTime: Seconds): (text: string) => Moment {
  return flagParser((text) => {
    const moment = parseDate(text, { dayFirst: true }, defaultTime);
    if (moment === parseDate(text, { dayFirst: false }, defaultTime)) return moment;
    throw new InvalidArgumentError('It may begin with the day or the month. Write it as YYYY-MM-DD.');
  });
}

/** Checks a length of time, and keeps it as text until the project's day is known. */
const days = flagParser((text) => {
  parseSpan(text, NOTATION);
  return text;
});

/** The same, where a minus is allowed. */
export const signedDays = flagParser((text) => {
  parseSignedSpan(text, NOTATION);
  return text;
});

export function dateText(text: string): string {
  date(0)(text);
  return text;
}

function daysOrDate(text: string): string {
  return isDate(text) ? dateText(text) : days(text);
}

/** A date has several numbers. So has a length of time in parts, such as `2w 3d`. */
export function isDate(text: string): boolean {
  try {
    parseSpan(text, NOTATION);
    return false;
  } catch {
    return /\d\D+\d/.test(text);
  }
}

export function spanIn(project: Project, text: string): Span {
  return parseSignedSpan(text, plainNotation(project.units));
}

/** A date without a time means the end of that day: its last second, or midnight where work runs until then. */
export function deadlineIn(project: Project, text: string): Moment {
  const endsAtMidnight = project.calendars.some(({ week }) => week.some((day) => day?.some(({ to }) => to === DAY)));
  return parseDate(text, NOTATION, endsAtMidnight ? DAY : DAY - 1);
}
