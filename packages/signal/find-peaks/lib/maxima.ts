// The local maxima, and the bases from which they rise.

export interface Maxima {
  /** The middle of each one's plateau, rounded down. */
  indices: Int32Array;
  /** The higher of its two bases. A base is the least sample on one side, before any that is higher or missing. */
  readonly bases: Float64Array;
}

/** Finds the maxima of one run of samples after another. */
class Finder {
  /** The maxima so far, and after them the turning points of the present run. */
  readonly indices: Int32Array;
  /** For a maximum on the stack, only its left base. */
  readonly bases: Float64Array;
  count = 0;
  /** The maxima that no higher one has followed yet, and the least sample between each and the one under it. */
  readonly #stack: Int32Array;
  readonly #dips: Float64Array;
  /** Where the turning points end. */
  #end = 0;

  constructor(
    readonly x: Float64Array,
    readonly least: number,
  ) {
    this.indices = new Int32Array(x.length + 1);
    this.bases = new Float64Array(x.length >>> 1);
    this.#stack = new Int32Array(x.length >>> 1);
    this.#dips = new Float64Array(x.length >>> 1);
  }

  /** Lists the valleys and the maxima in turn, with a valley at each end, up to the next NaN. Gives the index after them. */
  listTurns(start: number): number {
    const { x, indices } = this;
    let end = this.count | 0;
    let plateau = start | 0;
    let rose = 0;
    let i = (start + 1) | 0;
    for (; i < x.length; i++) {
      if (x[i] === x[i - 1]) continue;
      const rises = +(x[i] > x[i - 1]);
      if ((rises | +(x[i] < x[i - 1])) === 0) break;
      // In noise a branch here would be guessed wrong half the time, so each index is written, and kept only at a turn.
      indices[end] = (plateau + i - 1) >>> 1;
      end += rises ^ rose;
      rose = rises;
      plateau = i;
    }
    if (!rose) indices[end++] = i - 1;
    this.#end = end;
    return i;
  }

  /** Keeps the listed maxima that are high enough, with their bases. Each enters the stack once, so this takes linear time. */
  findBases(): void {
    const { x, indices, bases, least } = this;
    const [stack, dips, end] = [this.#stack, this.#dips, this.#end];
    let count = this.count | 0;
    let top = 0;
    // The least sample since the maximum on top of the stack.
    let dip = Infinity;
    for (let turn = count; turn < end; turn += 2) {
      dip = Math.min(dip, x[indices[turn]]);
      const isLast = turn + 1 === end;
      const height = isLast ? Infinity : x[indices[turn + 1]];
      if (height < least) continue;
      // A higher maximum, or the end, settles the right base of those that it passes.
      for (; top > 0 && (isLast || x[indices[stack[top - 1]]] < height); top--) {
        bases[stack[top - 1]] = Math.max(bases[stack[top - 1]], dip);
        dip = Math.min(dip, dips[top - 1]);
      }
      if (isLast) break;
      const hasTwin = top > 0 && x[indices[stack[top - 1]]] === height;
      bases[count] = hasTwin ? Math.min(dip, bases[stack[top - 1]]) : dip;
      indices[count] = indices[turn + 1];
      dips[top] = dip;
      stack[top++] = count++;
      dip = Infinity;
    }
    this.count = count;
  }
}

/** The maxima that are not below `least`. A lower one is no bar to a higher one's search for its bases. */
export function maximaOf(x: Float64Array, least: number): Maxima {
  const finder = new Finder(x, least);
  for (let i = 0; i < x.length; ) {
    i = finder.listTurns(i);
    finder.findBases();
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
