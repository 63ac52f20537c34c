// The centred table, which is never held whole.
import { lengthOf, Matrix, type Workspace } from '@numlet/base-linalg';
import type { View } from '@numlet/base-ndarray';
import {
  blockOf,
  type ColumnKernels,
  columnLoops,
  nativeOr,
  ORDINARY,
  pointsIn,
  reachable,
  SLAB,
  Slabs,
} from '@numlet/base-similarity';
import type { Frame } from './frame.js';

/** A slab with fewer rows would spend its time on a pass over the product's result. */
const FEW_ROWS = 256;

/** The lower triangle of a Gram matrix is made in so many panels. */
const PANELS = 8;

/** The rows of a product in float32, whose rounding grows with them; and the multiplications from which it is used. */
const ROUGH_ROWS = 4096;
const MUCH_WORK = 1e7;

/** Adds slab' slab to the lower triangle of `gram`, and to a little more. */
function addLowerGram(ws: Workspace, slab: Matrix, gram: Matrix): void {
  const p = gram.rows;
  // Whole tiles of the product.
  const width = 24 * Math.ceil(p / PANELS / 24);
  for (let j = 0; j < p; j += width) {
    const panel = gram.block(j, j, p - j, Math.min(width, p - j));
    ws.kernels.product(1, slab.block(0, j).transposed(), slab.block(0, j, slab.rows, panel.columns), 1, panel);
  }
}

/** T, which is Z or its transpose, a slab of rows at a time. */
export class Table {
  readonly rows: number;
  readonly columns: number;
  readonly slabRows: number;
  /** What a method takes of a workspace. */
  readonly length: number;
  private readonly kernels: ColumnKernels;

  constructor(
    private readonly x: View,
    private readonly frame: Frame,
    readonly isTransposed = false,
  ) {
    [this.rows, this.columns] = isTransposed ? x.shape.toReversed() : x.shape;
    const fewest = this.rows >= this.columns ? FEW_ROWS : 1;
    this.slabRows = Math.min(this.rows, Math.max(Math.ceil(SLAB / this.columns), fewest));
    this.length = lengthOf(this.slabRows * this.columns, 1);
    this.kernels = nativeOr(columnLoops, x.size);
  }

  /** Whether `gram` can multiply in float32, and the table is large enough for that to matter. */
  get hasRoughGram(): boolean {
    return this.x.dtype === 'float32' && !!this.kernels.roughGram && this.x.size * this.columns >= MUCH_WORK;
  }

  /** Gives the block of X that each slab is made from, with its frame and the number of the slab's first row. */
  private eachBlock(slabRows: number, onBlock: (block: View, frame: Frame, first: number) => void): void {
    const { x, rows, columns, isTransposed, frame } = this;
    for (let first = 0; first < rows; first += slabRows) {
      const count = Math.min(slabRows, rows - first);
      const [origin, offset, factor] = [frame.origin, frame.offset, frame.factor].map((list) =>
        list.subarray(isTransposed ? first : 0),
      );
      const block = isTransposed ? blockOf(x, 0, columns, first, count) : blockOf(x, first, count);
      onBlock(block, { origin, offset, factor }, first);
    }
  }

  /** Gives each slab, in the workspace, with the number of its first row. */
  forEach(ws: Workspace, onSlab: (slab: Matrix, first: number) => void): void {
    const { top } = ws;
    const { data, offset: start } = ws.take(this.slabRows * this.columns);
    this.eachBlock(this.slabRows, (block, { origin, offset, factor }, first) => {
      const [n, d] = block.shape;
      new Slabs(ORDINARY, block).forEach((points, row) => {
        this.kernels.standardise(d, points, origin, offset, factor, data.subarray(start + row * d));
      });
      const z = new Matrix(data, n, d, d, 1, start);
      onSlab(this.isTransposed ? z.transposed() : z, first);
    });
    ws.top = top;
  }

  /** out = T v. */
  times(ws: Workspace, v: Matrix, out: Matrix): void {
    this.forEach(ws, (slab, first) => ws.kernels.product(1, slab, v, 0, out.block(first, 0, slab.rows)));
  }

  /** out = T'T v. It also takes a slab's rows by the columns of v. */
  gramTimes(ws: Workspace, v: Matrix, out: Matrix): void {
    const { top } = ws;
    const images = ws.take(this.slabRows, v.columns);
    this.forEach(ws, (slab, first) => {
      const image = images.block(0, 0, slab.rows);
      ws.kernels.product(1, slab, v, 0, image);
      ws.kernels.product(1, slab.transposed(), image, +(first > 0), out);
    });
    ws.top = top;
  }

  /** T'T, in a new matrix of the workspace. If it is `rough`, each slab's product is in float32. */
  gram(ws: Workspace, rough: boolean): Matrix {
    const { columns: p, kernels, isTransposed } = this;
    const { data, offset: start } = ws.take(p * p).fill(0);
    const gram = new Matrix(data, p, p, 1, p, start);
    const sums = data.subarray(start);
    if (rough) {
      this.eachBlock(ROUGH_ROWS, (block, { origin, offset, factor }) => {
        const points = pointsIn(reachable(ORDINARY, block));
        kernels.roughGram?.(block.shape[1], points, origin, offset, factor, +isTransposed, sums);
      });
    } else if (kernels.gram && !isTransposed) {
      this.forEach(ws, (slab) => kernels.gram?.(slab.rows, p, data.subarray(slab.offset), sums));
    } else {
      this.forEach(ws, (slab) => addLowerGram(ws, slab, gram));
    }
    for (let j = 0; j < p; j++) for (let i = j + 1; i < p; i++) sums[j + i * p] = sums[i + j * p];
    return gram;
  }
}
