// Refines the piece with the greatest error, until the sum of the errors is small enough.
import { Stop } from '@numlet/base-solving';
import type { Piece } from './pieces.js';

/** While f has been 0 at every sample, so many more pieces are searched for where it is not. */
const SEARCHES = 400;

export class Total {
  value = NaN;
  error = Infinity;
  size = 0;
  /** The pieces that can be refined, as a binary heap by their errors. */
  private readonly heap: Piece[] = [];
  private readonly settled: Piece[] = [];

  /** Returns once the error is within `goal()`, or only rounding is left of it. */
  refine(first: Piece[], goal: () => number): void {
    let pieces = first;
    for (let k = 0; k < SEARCHES && pieces.every(({ size, error }) => size === 0 && error === 0); k++) {
      const tail = pieces.findIndex((piece) => piece.refine && piece.isTail);
      const next = tail >= 0 ? tail : pieces.findIndex((piece) => piece.refine);
      if (next >= 0) pieces = [...pieces.filter((_, i) => i !== next), ...(pieces[next].refine?.() ?? [])];
    }
    for (const piece of pieces) this.add(piece);
    for (let open = this.sum(), exact = open; ; ) {
      // Running sums lose digits as large errors leave them, so they are renewed before they are believed.
      const isDone = (): boolean => this.error <= goal() || open <= 0.1 * (this.error - open) || this.heap.length === 0;
      if (isDone() || open < 1e-6 * exact) {
        exact = open = this.sum();
        if (isDone()) return;
      }
      const worst = this.heap[0];
      const parts = worst.refine?.() ?? [];
      this.removeWorst();
      this.value -= worst.value;
      this.error -= worst.error;
      open -= worst.error;
      for (const part of parts) {
        this.add(part);
        this.value += part.value;
        this.error += part.error;
        if (part.refine) open += part.error;
      }
      exact = Math.max(exact, open);
      if (!Number.isFinite(this.value + this.error))
        throw new Stop('the integral diverges, or is beyond the range of floats');
    }
  }

  /** Renews the totals, and gives the part of the error that can still be refined. */
  sum(): number {
    let [value, lost, open, error, size] = [0, 0, 0, 0, 0];
    for (const piece of [...this.settled, ...this.heap]) {
      const next = value + piece.value;
      lost += Math.abs(value) > Math.abs(piece.value) ? value - next + piece.value : piece.value - next + value;
      value = next;
      error += piece.error;
      size += piece.size;
      if (piece.refine) open += piece.error;
    }
    [this.value, this.error, this.size] = [value + lost, error, size];
    return open;
  }

  private add(piece: Piece): void {
    const { heap } = this;
    if (!piece.refine) {
      this.settled.push(piece);
      return;
    }
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1].error < piece.error; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = piece;
  }

  private removeWorst(): void {
    const { heap } = this;
    const last = heap.pop() as Piece;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1].error > heap[child].error) child++;
      if (heap[child].error <= last.error) break;
      heap[at] = heap[child];
    }
    if (heap.length > 0) heap[at] = last;
  }
}
