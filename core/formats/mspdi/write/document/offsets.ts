import sax from 'sax';
import { localName } from '../../units.ts';

/** Where an element lies in the text. Its content is empty, and at its end, if it closes itself. */
interface Extent {
  start: number;
  contentStart: number;
  contentEnd: number;
  end: number;
}

const [NAME, START, CONTENT_START, CONTENT_END, END, NEXT, WIDTH] = [0, 1, 2, 3, 4, 5, 6];

/** The offsets of all elements, numbered in document order. A large plan has millions, so none is an object. */
export class Offsets {
  readonly text: string;
  private readonly names: string[] = [];
  private table = new Int32Array(1024 * WIDTH);

  /** The text has been read as a project already, so it is not checked again. */
  constructor(text: string) {
    this.text = text;
    const parser = sax.parser(true);
    const nameNumbers = new Map<string, number>();
    const open: number[] = [];
    let count = 0;
    parser.onopentag = ({ name }) => {
      if (!nameNumbers.has(name)) nameNumbers.set(name, this.names.push(localName(name)) - 1);
      const row = this.rowFor(count++);
      this.table[row + NAME] = nameNumbers.get(name) ?? 0;
      this.table[row + START] = parser.startTagPosition - 1;
      this.table[row + CONTENT_START] = parser.position;
      open.push(row);
    };
    parser.onclosetag = () => {
      const row = open.pop() ?? 0;
      this.table[row + CONTENT_END] = Math.max(parser.startTagPosition - 1, this.table[row + CONTENT_START]);
      this.table[row + END] = parser.position;
      this.table[row + NEXT] = count;
    };
    parser.write(text);
  }

  nameOf(element: number): string {
    return this.names[this.table[element * WIDTH + NAME]];
  }

  extentOf(element: number): Extent {
    const { table } = this;
    const row = element * WIDTH;
    return {
      start: table[row + START],
      contentStart: table[row + CONTENT_START],
      contentEnd: table[row + CONTENT_END],
      end: table[row + END],
    };
  }

  childrenOf(element: number): number[] {
    const children: number[] = [];
    for (let child = element + 1; child < this.next(element); child = this.next(child)) children.push(child);
    return children;
  }

  childOf(element: number, name: string): number | undefined {
    for (let child = element + 1; child < this.next(element); child = this.next(child)) {
      if (this.nameOf(child) === name) return child;
    }
    return undefined;
  }

  /** The text inside an element, with references and CDATA resolved. */
  valueOf(element: number): string {
    const { contentStart, contentEnd } = this.extentOf(element);
    const content = this.text.slice(contentStart, contentEnd);
    if (!/[&<]/.test(content)) return content;
    const parser = sax.parser(true);
    let value = '';
    parser.ontext = parser.oncdata = (text) => {
      value += text;
    };
    parser.write(`<v>${content}</v>`);
    return value;
  }

  /** The first element after this one and all that it holds. */
  private next(element: number): number {
    return this.table[element * WIDTH + NEXT];
  }

  private rowFor(element: number): number {
    if (element * WIDTH === this.table.length) {
      const larger = new Int32Array(this.table.length * 2);
      larger.set(this.table);
      this.table = larger;
    }
    return element * WIDTH;
  }
}
