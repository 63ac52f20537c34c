// The local maxima, and the bases from which they rise.

import { listTurns } from '@numlet/base-sampled';

export interface Maxima {
  /** The middle of each one's plateau, rounded down. */
  indices: Int32Array;
  /** The higher of its two bases. A base is the least sample on one side, before any that is higher or missing. */
  readonly bases: Float64Array;
}

const pair = /* @__PURE__ */ new Float64Array(2);

/** Chooses with no branch. Math.min and Math.max have one, which in noise is guessed wrong half the time. */
function either(a: number, b: number, isB: boolean): number {
  pair[0] = a;
  pair[1] = b;
  return pair[+isB];
}

const lesser = (a: number, b: number): number => either(a, b, b < a);
const greater = (a: number, b: number): number => either(a, b, b > a);

/** Finds the maxima of one run of samples after another. */
class Finder {
  /** The maxima so far, and after them the turning points of the present run. */
  readonly indices: Int32Array;
  /** For a maximum on the stack, only its left base. */
  bases = new Float64Array(0);
  count = 0;
  /** The maxima that no higher one has followed yet, the least sample between each and the one under it, and their heights. */
  #stack = new Int32Array(0);
  #dips = new Float64Array(0);
  #heights = new Float64Array(0);

  constructor(
    readonly x: Float64Array,
    readonly least: number,
  ) {
    this.indices = new Int32Array(x.length);
  }

  /** A smooth signal has few maxima, so their room is made only as they come. */
  makeRoom(maxima: number): void {
    if (this.count + maxima <= this.bases.length) return;
    const bases = new Float64Array(2 * this.count + maxima);
    bases.set(this.bases.subarray(0, this.count));
    this.bases = bases;
    this.#stack = new Int32Array(bases.length);
    this.#dips = new Float64Array(bases.length);
    this.#heights = new Float64Array(bases.length);
  }

  /** Keeps the listed maxima that are high enough, with their bases. Each enters the stack once, so this takes linear time. */
  findBases(turns: number): void {
    const { x, indices, bases, least } = this;
    const stack = this.#stack;
    const dips = this.#dips;
    const heights = this.#heights;
    const end = (this.count + turns) | 0;
    let count = this.count | 0;
    let top = 0;
    // The least sample since the maximum on top of the stack.
    let dip = Infinity;
    for (let turn = count; turn < end; turn += 2) {
      dip = lesser(dip, x[indices[turn]]);
      const isLast = turn + 1 === end;
      const height = isLast ? Infinity : x[indices[turn + 1]];
      if (height < least) continue;
      // A higher maximum, or the end, settles the right base of those that it passes.
      for (; top > 0 && (isLast || heights[top - 1] < height); top--) {
        bases[stack[top - 1]] = greater(bases[stack[top - 1]], dip);
        dip = lesser(dip, dips[top - 1]);
      }
      if (isLast) break;
      const hasTwin = top > 0 && heights[top - 1] === height;
      bases[count] = hasTwin ? lesser(dip, bases[stack[top - 1]]) : dip;
      indices[count] = indices[turn + 1];
      dips[top] = dip;
      heights[top] = height;
      stack[top++] = count++;
      dip = Infinity;
    }
    this.count = count;
  }
}

/** The maxima that are not below `least`. A lower one is no bar to a higher one's search for its bases. */
export function maximaOf(x: Float64Array, least: number): Maxima {
  const finder = new Finder(x, least);
  const ends = new Int32Array(2);
  // Each run between NaNs is expected to be as long as the last.
  for (let i = 0, expected = x.length; i < x.length; expected = ends[1] - i, i = ends[1]) {
    listTurns(x, i, expected, finder.indices, finder.count, ends);
    finder.makeRoom(ends[0] >>> 1);
    finder.findBases(ends[0]);
  }
  return { indices: finder.indices.subarray(0, finder.count), bases: finder.bases };
}

/** Drops the maxima that fail a test, which is given the number of each. */
export function keep(maxima: Maxima, passes: (k: number) => boolean): void {
  const { indices, bases } = maxima;
  let count = 0;
  for (let k = 0; k < indices.length; k++) {
    indices[count] = indices[k];
    bases[count] = bases[k];
    count += +passes(k);
  }
  maxima.indices = indices.subarray(0, count);
}
