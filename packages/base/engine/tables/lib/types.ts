import type { ArrayInput } from '@numlet/base-operands';
import type { ArrowColumn } from '@numlet/base-strided';

/** A Table or a RecordBatch of the package apache-arrow. */
export interface ArrowTable {
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  getChildAt(index: number): ArrowColumn | null;
}

/** An Arrow table, a list of records, or a record of columns. */
export type Table = ArrowTable | readonly object[] | Readonly<Record<string, ArrayInput>>;

/** The names of a table's columns, as far as its type tells. */
export type NameOf<T> = T extends ArrowTable
  ? string
  : (T extends readonly (infer Row)[] ? keyof Row : keyof T) & string;

export interface Column {
  readonly name: string;
  /** A flat array, an Arrow column or an ndarray of one dimension. */
  readonly values: ArrayInput;
  readonly length: number;
}
