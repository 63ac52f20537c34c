// What the QR iterations on a tridiagonal and on a bidiagonal matrix share.
import { type Matrix, ONES } from './matrix.js';
import type { Workspace } from './workspace.js';

/** The sweeps that are gathered before they are applied, so that the vectors pass through the cache less often. */
const BATCH = 64;

/** Nothing, beside a norm near 1. The product of two larger elements does not underflow. */
const TINY = 1e-150;

/** So many sweeps that split nothing are a stall. */
const PATIENCE = 30;

/** A lesser cosine is applied as this, which changes nothing beyond rounding, so that it can be divided by. */
const LEAST_COSINE = 1e-18;

export function rotationsLength(columns: number): number {
  return (2 * BATCH + 1) * columns + 24;
}

/**
 * Finds plane rotations, and applies them in batches to the columns of `vectors`, if there are any. Each column's cosines
 * are gathered in a scale, which leaves half of the multiplications: Gentleman's fast rotations.
 */
export class Rotations {
  // Fractions, so that V8 holds them as floats from the start.
  cosine = 0.5;
  sine = 0.5;
  private leastScale = 0.5;
  private readonly list: Matrix;
  private readonly scales: Matrix;
  /** Where the list goes on, and where the scale is of the column that the sweep has reached. */
  private next: number;
  private at = 0;
  private step = 1;

  constructor(
    private readonly ws: Workspace,
    private readonly vectors: Matrix | undefined,
  ) {
    const columns = vectors?.columns ?? 0;
    this.list = ws.take(2 * BATCH * columns);
    this.scales = ws.take(columns).fill(1);
    this.next = this.list.offset;
  }

  /** Starts a sweep, which must then get a rotation for each step. */
  begin(first: number, last: number): void {
    if (!this.vectors) return;
    const { data, offset, rows } = this.list;
    // A sweep gives a scale two cosines, so from here none can underflow.
    if (this.leastScale < TINY) this.finish();
    else if (this.next + 2 * Math.abs(last - first) + 2 > offset + rows) this.flush(this.vectors);
    data[this.next++] = first;
    data[this.next++] = last;
    this.at = this.scales.offset + first;
    this.step = last > first ? 1 : -1;
  }

  /** Adds the rotation that maps (f, g) to (r, 0), and returns r. */
  add(f: number, g: number): number {
    // Where squares underflow, the rotation would not be orthogonal.
    const scale = Math.abs(f) + Math.abs(g) < 1e-140 ? 1e170 : 1;
    const x = f * scale;
    const y = g * scale;
    const r = Math.sqrt(x * x + y * y);
    this.cosine = r > 0 ? x / r : 1;
    this.sine = r > 0 ? y / r : 0;
    if (this.vectors) this.record();
    return scale === 1 ? r : r / scale;
  }

  /** Brings the vectors up to date. */
  finish(): void {
    const { vectors, scales } = this;
    if (!vectors) return;
    this.flush(vectors);
    this.ws.copy(vectors, vectors, ONES, scales);
    scales.fill(1);
    this.leastScale = 1;
  }

  private flush(vectors: Matrix): void {
    const { list } = this;
    this.ws.kernels.rotate(vectors, list.block(0, 0, this.next - list.offset));
    this.next = list.offset;
  }

  private record(): void {
    const { sine, at, step } = this;
    const { data } = this.list;
    const cosine = Math.abs(this.cosine) < LEAST_COSINE ? LEAST_COSINE : this.cosine;
    const x = data[at];
    const y = data[at + step];
    data[this.next++] = (sine * y) / (data[at] = cosine * x);
    data[this.next++] = (-sine * x) / (data[at + step] = cosine * y);
    const least = Math.abs(cosine) * Math.min(Math.abs(x), Math.abs(y));
    if (least < this.leastScale) this.leastScale = least;
    this.at = at + step;
  }
}

/**
 * Sweeps over blocks of the matrix with diagonal d until nothing is left of e, where e[i] joins d[i] and d[i + 1]. A sweep
 * runs from the larger end of a block to the smaller, by `step`, so that a graded matrix keeps its shifts.
 */
export function diagonalise(
  d: Float64Array,
  e: Float64Array,
  sweep: (first: number, last: number, step: number) => void,
): void {
  let step = 1;
  let stalled = 0;
  for (let high = d.length - 1, lastLow = d.length, lastHigh = lastLow; high > 0; ) {
    // The floor rises through a stall, and so ends it, as no element is above the norm.
    const floor = stalled < PATIENCE ? TINY : Number.EPSILON * 2 ** (stalled / (PATIENCE + d.length));
    let low = high;
    while (
      low > 0 &&
      Math.abs(e[low - 1]) > Math.max(floor, (Number.EPSILON / 2) * (Math.abs(d[low - 1]) + Math.abs(d[low])))
    )
      low--;
    if (low > 0) e[low - 1] = 0;
    if (low === high) {
      high--;
      stalled = 0;
      continue;
    }
    if (high < lastLow) step = Math.abs(d[low]) >= Math.abs(d[high]) ? 1 : -1;
    stalled = low === lastLow && high === lastHigh ? stalled + 1 : 0;
    lastLow = low;
    lastHigh = high;
    if (step > 0) sweep(low, high, step);
    else sweep(high, low, step);
  }
}

/** Sorts the values, increasing for a `sign` of 1 and decreasing for -1, and the columns of each matrix with them. */
export function sortWith(values: Float64Array, sign: number, matrices: readonly Matrix[]): void {
  for (let i = 0; i < values.length; i++) {
    let best = i;
    for (let j = i + 1; j < values.length; j++) if (sign * values[j] < sign * values[best]) best = j;
    if (best === i) continue;
    swapRuns(values, 1, i, best);
    for (const m of matrices) swapRuns(m.data, m.rows, m.index(0, i), m.index(0, best));
  }
}

function swapRuns(data: Float64Array, n: number, x: number, y: number): void {
  for (let i = 0; i < n; i++) {
    const first = data[x + i];
    data[x + i] = data[y + i];
    data[y + i] = first;
  }
}

/** For each column, the sign of its largest element: of the first, if rounding alone sets several apart. */
export function leadingSigns(ws: Workspace, vectors: Matrix): Matrix {
  const { data, rows } = vectors;
  const signs = ws.take(vectors.columns);
  for (let j = 0; j < vectors.columns; j++) {
    let leader = 0;
    for (let i = vectors.index(0, j), end = i + rows; i < end; i++)
      if (Math.abs(data[i]) > 1.000001 * Math.abs(leader)) leader = data[i];
    signs.set(j, 0, leader < 0 ? -1 : 1);
  }
  return signs;
}
