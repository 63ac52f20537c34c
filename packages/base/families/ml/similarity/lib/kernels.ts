// All that exists once in C and once in JavaScript. `d` is the length of a point, and no count is 0 unless it says so.
export type Floats = Float64Array | Float32Array;

/** Rows whose elements are contiguous. The first starts at `data[0]`. */
export interface Points {
  readonly data: Floats;
  readonly count: number;
  readonly stride: number;
}

/** A metric is its place in METRICS. */
// biome-ignore format: the operands, side by side
export interface NeighbourKernels {
  /** Sets `out[i stride1 + j stride2]` to the distance from x(i) to y(j). `single` is 1 if `out` is float32. */
  distances(
    metric: number, d: number, x: Points, y: Points,
    single: number, stride1: number, stride2: number, out: Floats,
  ): void;
  /** Offers each x(i), as index `first + i`, to the heap of each y(j). The heaps have k entries each, and lie end to end. */
  search(
    metric: number, d: number, x: Points, y: Points,
    first: number, k: number, keys: Float64Array, indices: Int32Array,
  ): void;
  /** Sorts m such heaps, the best first. */
  sort(m: number, k: number, keys: Float64Array, indices: Int32Array): void;
  /**
   * Labels the first `count` of `rows`, which may be none, with the nearest of k centres. A tie goes to the old label, or
   * else to the first, and a point with no finite distance keeps its label. A margin is at most how much farther the next
   * centre is.
   */
  assign(
    d: number, x: Points, count: number, rows: Int32Array,
    k: number, centers: Float64Array, labels: Int32Array, margins: Float64Array,
  ): void;
  /** For such rows, adds each point less its centre to that cluster's row of `sums`, and sets its squared distance. */
  deviations(
    d: number, x: Points, count: number, rows: Int32Array,
    k: number, centers: Float64Array, labels: Int32Array, sums: Float64Array, squares: Float64Array,
  ): void;
}

export interface SelectionKernels {
  /** The k least of each row times `sign`, in order, with their positions. k is at most d. */
  select(d: number, x: Points, sign: number, k: number, keys: Float64Array, indices: Int32Array): void;
}

/** A pass over z = (x - origin - offset) factor, where those three have an element for each column. */
type ColumnPass = (
  d: number,
  x: Points,
  origin: Float64Array,
  offset: Float64Array,
  factor: Float64Array,
  out: Float64Array,
) => void;

export interface ColumnKernels {
  /** Updates three rows of `out`: the sums of z, the sums of its squares, and its largest magnitudes. */
  moments: ColumnPass;
  /** Writes the rows of z end to end. */
  standardise: ColumnPass;
  /** Adds Z'Z to the d by d `sums`, on and above the diagonal. Only the addon has this. */
  gram?(n: number, d: number, z: Float64Array, sums: Float64Array): void;
  /** The same for z, or with `transposed` as 1 for its transpose, by a product in float32. Only the addon has this. */
  // biome-ignore format: the points and their frame, and then the result
  roughGram?(
    d: number, x: Points, origin: Float64Array, offset: Float64Array, factor: Float64Array,
    transposed: number, sums: Float64Array,
  ): void;
}
