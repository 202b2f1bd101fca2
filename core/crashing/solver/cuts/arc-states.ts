/**
 * Where each arc of a module stands: its tension, the time between its events, and the flow through it.
 *
 * The invariant that makes every plan optimal is least <= flow <= most. `most` is the price of shortening the arc by a
 * second more, and `least` is what a second of lengthening gives back. Both are 0 while the arc has time to spare.
 */
import type { Seconds } from '../../../calendar/time.ts';
import { type Move, movesOf, type QuasiArc } from './quasi-arc.ts';

export class ArcStates {
  readonly normal: Float64Array;
  readonly shortest: Float64Array;
  readonly tension: Float64Array;
  /** The tension, but no more than normal. */
  readonly duration: Float64Array;
  readonly flow: Float64Array;
  readonly least: Float64Array;
  readonly most: Float64Array;

  private readonly quasiArcs: QuasiArc[];
  /** The pieces of all curves. Those of an arc are its time to spare, then its moves, then the impossible rest. */
  private readonly prices: Float64Array;
  /** By piece: the tension at which it ends. */
  private readonly ends: Float64Array;
  /** By arc: its first piece, and the one that shortening it would use. */
  private readonly firstPiece: Int32Array;
  private readonly piece: Int32Array;

  /** Each arc starts at its normal duration, without flow. Its bounds hold once it is given a tension. */
  constructor(quasiArcs: QuasiArc[]) {
    const count = quasiArcs.length;
    const pieces = quasiArcs.reduce((sum, quasiArc) => sum + movesOf(quasiArc).length + 2, 0);
    this.quasiArcs = quasiArcs;
    this.normal = new Float64Array(count);
    this.shortest = new Float64Array(count);
    this.flow = new Float64Array(count);
    this.least = new Float64Array(count);
    this.most = new Float64Array(count);
    this.prices = new Float64Array(pieces).fill(Infinity);
    this.ends = new Float64Array(pieces).fill(-Infinity);
    this.firstPiece = new Int32Array(count);
    for (let arc = 0, piece = 0; arc < count; arc++, piece += 2) {
      this.firstPiece[arc] = piece;
      this.prices[piece] = quasiArcs[arc].rigid ? -Infinity : 0;
      this.ends[piece] = this.normal[arc] = quasiArcs[arc].normal;
      for (const { price, length } of movesOf(quasiArcs[arc])) {
        this.prices[++piece] = price;
        this.ends[piece] = this.ends[piece - 1] - length;
      }
      this.shortest[arc] = this.ends[piece];
    }
    this.piece = this.firstPiece.slice();
    this.tension = this.normal.slice();
    this.duration = this.normal.slice();
  }

  setTension(arc: number, tension: Seconds): void {
    let piece = this.piece[arc];
    while (tension <= this.ends[piece]) piece++;
    while (tension > this.startOf(arc, piece)) piece--;
    this.piece[arc] = piece;
    this.tension[arc] = tension;
    this.duration[arc] = Math.min(tension, this.normal[arc]);
    this.most[arc] = this.prices[piece];
    this.least[arc] = this.prices[this.pieceFor(arc, false)];
  }

  /** The time that an arc has to spare; negative if it is shortened. */
  gap(arc: number): Seconds {
    return this.tension[arc] - this.normal[arc];
  }

  /** How far an arc can go before its price changes. */
  timeToCorner(arc: number, shortening: boolean): Seconds {
    const piece = this.pieceFor(arc, shortening);
    return shortening ? this.tension[arc] - this.ends[piece] : this.startOf(arc, piece) - this.tension[arc];
  }

  /** The move that an arc would make or take back; none if only its time to spare would change. */
  moveOf(arc: number, shortening: boolean): Move | undefined {
    const index = this.pieceFor(arc, shortening) - this.firstPiece[arc] - 1;
    return index < 0 ? undefined : movesOf(this.quasiArcs[arc])[index];
  }

  private pieceFor(arc: number, shortening: boolean): number {
    const piece = this.piece[arc];
    return !shortening && this.tension[arc] === this.startOf(arc, piece) ? piece - 1 : piece;
  }

  private startOf(arc: number, piece: number): Seconds {
    return piece === this.firstPiece[arc] ? Infinity : this.ends[piece - 1];
  }
}
