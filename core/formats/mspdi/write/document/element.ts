import { type Moment, parseMoment, type Seconds } from '../../../../calendar/time.ts';
import { parseDuration, parseNumber } from '../../units.ts';
import type { Offsets } from './offsets.ts';
import { placeFor } from './order.ts';

export type Value = string | number;

/** New elements, in the shape that xml2js builds from. `undefined` writes nothing. */
export interface Content {
  [name: string]: Value | Content | Content[] | undefined;
}

/** What the elements of one document share. */
export interface DocumentSource {
  offsets: Offsets;
  /** The namespace prefix, with its colon. */
  prefix: string;
  /** The line end and indentation before an element at this depth. */
  breakAt(depth: number): string;
  escape(text: string): string;
  edited: boolean;
}

/**
 * An element that can be edited in place. It is written as the very characters that it was read from,
 * except where it was changed: comments, attributes, spacing and unknown children all stay.
 */
export class XmlElement {
  /** Without a prefix. */
  readonly name: string;
  private readonly source: DocumentSource;
  private readonly depth: number;
  /** Its number in the original text. A new element has none. */
  private readonly origin?: number;
  /** What stands between the element before and this one. */
  private lead: string;
  private opened?: XmlElement[];
  private newValue?: string;
  private sealed?: string;
  private removed = false;

  constructor(source: DocumentSource, name: string, depth: number, lead: string, origin?: number) {
    this.source = source;
    this.name = name;
    this.depth = depth;
    this.lead = lead;
    this.origin = origin;
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name && !child.removed);
  }

  all(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name && !child.removed);
  }

  /** The items of a list: `<Tasks><Task>…`. */
  items(list: string, item: string): XmlElement[] {
    return this.child(list)?.all(item) ?? [];
  }

  /** The value of a child, without the space round it. */
  text(name: string): string | undefined {
    if (this.opened || this.origin === undefined) return this.child(name)?.value.trim();
    const child = this.source.offsets.childOf(this.origin, name);
    return child === undefined ? undefined : this.source.offsets.valueOf(child).trim();
  }

  /** Zero where the child is absent or unreadable, which is no reason to refuse an export. */
  number(name: string): number {
    return parseNumber(this.text(name) ?? '') ?? 0;
  }

  seconds(name: string): Seconds {
    return parseDuration(this.text(name) ?? '') ?? 0;
  }

  moment(name: string): Moment | undefined {
    return parseMoment(this.text(name) ?? '');
  }

  /** Changes those of the children that are there. */
  update(values: Record<string, Value | undefined>): void {
    for (const name in values) {
      const value = values[name];
      if (value !== undefined) this.child(name)?.assign(value);
    }
  }

  /** Changes these children, adds those that are missing, and removes those given as `undefined`. */
  set(values: Record<string, Value | undefined>): void {
    for (const name in values) {
      const value = values[name];
      if (value === undefined) this.child(name)?.remove();
      else (this.child(name) ?? this.add(name)).assign(value);
    }
  }

  /** Adds a child where MS Project would have it, or straight after `previous`. */
  add(name: string, content: Content = {}, previous?: XmlElement): XmlElement {
    const { children } = this;
    const child = this.create(name, content);
    children.splice(previous ? children.lastIndexOf(previous) + 1 : placeFor(this.name, name, children), 0, child);
    this.source.edited = true;
    return child;
  }

  /** Gives a new element its children, in the order of `content`. */
  fill(content: Content): void {
    for (const name in content) {
      const given = content[name];
      if (given === undefined) continue;
      for (const each of Array.isArray(given) ? given : [given]) this.children.push(this.create(name, each));
    }
  }

  ensure(name: string): XmlElement {
    return this.child(name) ?? this.add(name);
  }

  remove(): void {
    this.removed = true;
    this.source.edited = true;
  }

  /** Puts these children in this order, in the places that they hold between them. */
  arrange(ordered: readonly XmlElement[]): void {
    const moving = new Set(ordered);
    let next = 0;
    this.opened = this.children.map((child) => (moving.has(child) ? ordered[next++] : child));
    this.source.edited = true;
  }

  /** Frees an element that is finished with: it is text from here on, and is not to be read or edited again. */
  seal(): void {
    if (!this.opened) return;
    const parts: string[] = [];
    this.writeSelf((part) => parts.push(part));
    this.sealed = parts.join('');
    this.opened = undefined;
  }

  write(emit: (part: string) => void): void {
    // A comment before a removed element outlives it.
    emit(this.removed ? this.lead.trimEnd() : this.lead);
    if (!this.removed) this.writeSelf(emit);
  }

  private get value(): string {
    return this.newValue ?? (this.origin === undefined ? '' : this.source.offsets.valueOf(this.origin));
  }

  private assign(value: Value): void {
    const old = this.value;
    if (old === String(value) || (old.trim() !== '' && Number(old) === value)) return;
    this.newValue = String(value);
    this.source.edited = true;
  }

  private get children(): XmlElement[] {
    this.opened ??= this.origin === undefined ? [] : this.readChildren(this.origin);
    return this.opened;
  }

  private readChildren(origin: number): XmlElement[] {
    const { offsets } = this.source;
    let from = offsets.extentOf(origin).contentStart;
    return offsets.childrenOf(origin).map((child) => {
      const { start, end } = offsets.extentOf(child);
      const lead = offsets.text.slice(from, start);
      from = end;
      return new XmlElement(this.source, offsets.nameOf(child), this.depth + 1, lead, child);
    });
  }

  private create(name: string, content: Value | Content): XmlElement {
    const element = new XmlElement(this.source, name, this.depth + 1, this.source.breakAt(this.depth + 1));
    if (typeof content !== 'object') element.newValue = String(content);
    else element.fill(content);
    return element;
  }

  private writeSelf(emit: (part: string) => void): void {
    if (this.sealed !== undefined) emit(this.sealed);
    else if (this.newValue === undefined && !this.opened?.length) emit(this.asRead());
    else {
      const [open, close] = this.tags();
      emit(open);
      if (this.newValue === undefined) {
        for (const child of this.children) child.write(emit);
        emit(this.afterChildren());
      } else emit(this.source.escape(this.newValue));
      emit(close);
    }
  }

  private asRead(): string {
    if (this.origin === undefined) return `<${this.source.prefix}${this.name}/>`;
    const { start, end } = this.source.offsets.extentOf(this.origin);
    return this.source.offsets.text.slice(start, end);
  }

  private tags(): [open: string, close: string] {
    const { offsets, prefix } = this.source;
    if (this.origin === undefined) return [`<${prefix}${this.name}>`, `</${prefix}${this.name}>`];
    const { start, contentStart, contentEnd, end } = offsets.extentOf(this.origin);
    const open = offsets.text.slice(start, contentStart);
    if (contentEnd < end) return [open, offsets.text.slice(contentEnd, end)];
    return [`${open.slice(0, -2).trimEnd()}>`, `</${open.slice(1).split(/[\s/]/, 1)[0]}>`];
  }

  private afterChildren(): string {
    const { offsets, breakAt } = this.source;
    if (this.origin === undefined) return breakAt(this.depth);
    const { contentStart, contentEnd } = offsets.extentOf(this.origin);
    const last = offsets.childrenOf(this.origin).at(-1);
    if (last !== undefined) return offsets.text.slice(offsets.extentOf(last).end, contentEnd);
    return offsets.text.slice(contentStart, contentEnd).trimEnd() + breakAt(this.depth);
  }
}

export function highestUid(elements: readonly XmlElement[]): number {
  return elements.reduce((highest, element) => Math.max(highest, Math.floor(element.number('UID'))), 0);
}
