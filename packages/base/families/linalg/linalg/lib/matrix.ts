/** A view of floats, whose element (i, j) is `data[offset + i * stride1 + j * stride2]`. A vector has one column. */
export class Matrix {
  declare readonly data: Float64Array;
  declare readonly rows: number;
  declare readonly columns: number;
  declare readonly stride1: number;
  declare readonly stride2: number;
  declare readonly offset: number;

  constructor(data: Float64Array, rows: number, columns: number, stride1: number, stride2: number, offset: number) {
    this.data = data;
    this.rows = rows;
    this.columns = columns;
    this.stride1 = stride1;
    this.stride2 = stride2;
    this.offset = offset;
  }

  index(i: number, j: number): number {
    return this.offset + i * this.stride1 + j * this.stride2;
  }

  get(i: number, j = 0): number {
    return this.data[this.index(i, j)];
  }

  set(i: number, j: number, value: number): void {
    this.data[this.index(i, j)] = value;
  }

  /** The block that starts at (i, j), and by default runs to the last row and column. */
  block(i: number, j: number, rows = this.rows - i, columns = this.columns - j): Matrix {
    return new Matrix(this.data, rows, columns, this.stride1, this.stride2, this.index(i, j));
  }

  column(j: number): Matrix {
    return this.block(0, j, this.rows, 1);
  }

  diagonal(): Matrix {
    return new Matrix(this.data, Math.min(this.rows, this.columns), 1, this.stride1 + this.stride2, 0, this.offset);
  }

  transposed(): Matrix {
    return new Matrix(this.data, this.columns, this.rows, this.stride2, this.stride1, this.offset);
  }

  fill(value: number): this {
    const { data, rows, columns, stride1, stride2 } = this;
    for (let j = 0, start = this.offset; j < columns; j++, start += stride2) {
      if (stride1 === 1 && rows > 32) data.fill(value, start, start + rows);
      else for (let i = 0; i < rows; i++) data[start + i * stride1] = value;
    }
    return this;
  }
}

/** A vector of scales or weights that has one value in every place, however many a kernel reads. */
export function constant(value: number): Matrix {
  return new Matrix(Float64Array.of(value), 1, 1, 0, 0, 0);
}

export const ONES = /* @__PURE__ */ constant(1);

export function vectorOf(values: Float64Array): Matrix {
  return new Matrix(values, values.length, 1, 1, 0, 0);
}

export function setIdentity(a: Matrix): Matrix {
  a.fill(0).diagonal().fill(1);
  return a;
}

/** Zeroes what lies below the diagonal, along rows or columns as the memory runs. */
export function clearBelow(a: Matrix): Matrix {
  if (a.stride1 === 1)
    for (let j = 0; j < Math.min(a.rows, a.columns); j++)
      a.column(j)
        .block(j + 1, 0)
        .fill(0);
  else for (let i = 1; i < a.rows; i++) a.block(i, 0, 1, Math.min(i, a.columns)).transposed().fill(0);
  return a;
}

/** The largest magnitude in a vector; NaN if it has one. */
export function maxAbsOf({ data, rows, stride1, offset }: Matrix): number {
  let maxAbs = 0;
  for (let i = 0; i < rows; i++) maxAbs = Math.max(maxAbs, Math.abs(data[offset + i * stride1]));
  return maxAbs;
}

export function squaresOf({ data, rows, stride1, offset }: Matrix): number {
  let sum = 0;
  for (let i = 0, at = offset; i < rows; i++, at += stride1) sum += data[at] * data[at];
  return sum;
}

/** Where a recursion cuts n: near the middle, on a whole number of the product's tiles. */
export function half(n: number): number {
  return ((n + 15) >> 4) << 3;
}
