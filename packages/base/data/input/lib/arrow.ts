// What the reader knows of a Vector of the package apache-arrow, which it never imports.

/** Its text is such as `Int32`, `Timestamp<SECOND>` or `Dictionary<Int32, Utf8>`. */
interface ArrowType {
  /** The type of a dictionary's entries. */
  readonly dictionary?: ArrowType;
  toString(): string;
}

/** A run of rows. `values` and `valueOffsets` start at its first row, but a bitmap has that at bit `offset`. */
export interface ArrowChunk {
  readonly length: number;
  readonly offset: number;
  readonly nullCount: number;
  readonly nullBitmap: Uint8Array;
  readonly values: Uint8Array;
  readonly valueOffsets: Int32Array | BigInt64Array;
  readonly dictionary?: ArrowVector;
}

export interface ArrowVector extends Iterable<unknown> {
  readonly type: ArrowType;
  readonly length: number;
  readonly nullCount: number;
  readonly data: readonly ArrowChunk[];
  /** For plain numbers, the memory of the one chunk, or else the chunks end to end. */
  toArray(): Float64Array;
}

export const isArrowVector = (x: object): x is ArrowVector => 'nullCount' in x;

/** Whether the buffers are typed arrays of the column's own numbers, with no gaps. */
export const isStored = (column: ArrowVector): boolean =>
  /^(u?int[138]|float[36])/i.test(`${column.type}`) && !column.nullCount;

/** The array for the decoded values of a column, if those are numbers. */
export function floatsFor({ type }: ArrowVector): typeof Float64Array | undefined {
  if (!/^(u?int\d|float|date|time|dur)/i.test(`${type.dictionary ?? type}`)) return;
  return (`${type}` === 'Float32' ? Float32Array : Float64Array) as typeof Float64Array;
}
