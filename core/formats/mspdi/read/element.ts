import { DAY, FIRST_YEAR, LAST_YEAR, type Moment, parseMoment, type Seconds } from '../../../calendar/time.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import { HUNDREDTHS, parseDuration, parseFlag, parseNumber, TENTH } from '../units.ts';
import type { ElementName } from '../vocabulary.ts';

/** An element's text, or its children by name. */
export type ElementTree = string | { [name: string]: ElementTree[] | undefined };

export const FIRST_MOMENT: Moment = Date.UTC(FIRST_YEAR, 0, 1) / 1000;
export const LAST_MOMENT: Moment = Date.UTC(LAST_YEAR + 1, 0, 1) / 1000 - 1;

const LONGEST: Seconds = LAST_MOMENT - FIRST_MOMENT;
const LARGEST = 1e15;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d))?(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?$/;
/** The dates that stand for none in .NET, in OLE, in Java in any time zone, and in MS Project. */
const NO_DATE = /^(?:0001-01-01|1899-12-30|1969-12-31|1970-01-01|1984-01-01T00:00)/;

/** Reads the typed children of one element. An absent or empty child is undefined; an unreadable one is refused. */
export class ParsedElement {
  private readonly tree: Exclude<ElementTree, string>;
  /** Where the enclosing task, calendar, resource or assignment begins. */
  readonly line: number;

  constructor(tree: ElementTree, line: number) {
    this.tree = typeof tree === 'string' ? {} : tree;
    this.line = line;
  }

  all(name: ElementName): ParsedElement[] {
    return this.tree[name]?.map((child) => new ParsedElement(child, this.line)) ?? [];
  }

  /** The items of a list: `<WeekDays><WeekDay>…`. */
  items(list: ElementName, item: ElementName): ParsedElement[] {
    return this.all(list).flatMap((element) => element.all(item));
  }

  /** With its spaces, as a name keeps them. */
  verbatim(name: ElementName): string | undefined {
    const child = this.tree[name]?.[0];
    return typeof child === 'string' ? child.replace(/\r\n?/g, '\n') : undefined;
  }

  text(name: ElementName): string | undefined {
    const child = this.tree[name]?.[0];
    return (typeof child === 'string' && child.trim()) || undefined;
  }

  flag(name: ElementName): boolean | undefined {
    return parseFlag(this.text(name));
  }

  number(name: ElementName, least = -LARGEST, most = LARGEST): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = parseNumber(text);
    if (value === undefined) throw this.refusal('xml-bad-number', name);
    return this.within(name, value, least, most);
  }

  /** The entry of `meanings` that the child's number picks. */
  code<Meaning>(name: ElementName, meanings: readonly Meaning[]): Meaning | undefined {
    const code = this.number(name, 0, meanings.length - 1);
    return code === undefined ? undefined : meanings[Math.round(code)];
  }

  money(name: ElementName): number | undefined {
    const hundredths = this.number(name);
    return hundredths === undefined ? undefined : hundredths / HUNDREDTHS;
  }

  tenths(name: ElementName): Seconds | undefined {
    const tenths = this.number(name, -LONGEST / TENTH, LONGEST / TENTH);
    return tenths === undefined ? undefined : Math.round(tenths * TENTH);
  }

  duration(name: ElementName, least = 0, most = LONGEST): Seconds | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const seconds = parseDuration(text);
    if (seconds === undefined) throw this.refusal('xml-bad-duration', name);
    return this.within(name, seconds, least, most);
  }

  /** Work may exceed any span of time, since many people share it. */
  work(name: ElementName): Seconds | undefined {
    return this.duration(name, 0, LARGEST);
  }

  moment(name: ElementName): Moment | undefined {
    const moment = this.anyMoment(name);
    if (moment === undefined || (moment >= FIRST_MOMENT && moment <= LAST_MOMENT)) return moment;
    throw this.refusal('xml-date-out-of-range', name, { first: `${FIRST_YEAR}`, last: `${LAST_YEAR}` });
  }

  /** A date that most tasks lack. Programs that cannot leave it out write their zero date instead. */
  optionalMoment(name: ElementName): Moment | undefined {
    return NO_DATE.test(this.text(name) ?? '') ? undefined : this.moment(name);
  }

  /** A date of any year: calendars use far ones to mean "for ever". */
  anyMoment(name: ElementName): Moment | undefined {
    const text = this.text(name);
    if (text === undefined || text === 'NA') return undefined;
    const moment = parseMoment(text);
    if (moment === undefined) throw this.refusal('xml-bad-date', name);
    return moment;
  }

  timeOfDay(name: ElementName): Seconds | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const match = TIME.exec(text);
    if (!match) throw this.refusal('xml-bad-date', name);
    return this.within(name, Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3] ?? 0), 0, DAY);
  }

  private within(name: ElementName, value: number, least: number, most: number): number {
    if (value >= least && value <= most) return value;
    throw this.refusal('xml-absurd-value', name);
  }

  private refusal(code: Refusal['code'], name: ElementName, params = {}): Refusal {
    const value = this.text(name)?.slice(0, 40) ?? '';
    return new Refusal(code, { line: `${this.line}`, element: name, value, ...params });
  }
}
