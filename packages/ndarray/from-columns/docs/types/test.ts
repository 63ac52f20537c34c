import fromColumns from '@numlet/ndarray-from-columns';
import type { Table } from 'apache-arrow';
import { expectTypeOf } from 'expect-type';

declare const table: Table;

expectTypeOf(fromColumns(table, ['a']).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(fromColumns([{ a: 1, b: 'x' }], ['a'], { dtype: 'float32' }).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(fromColumns({ a: [1] }, { dtype: 'float32' }).dtype).toEqualTypeOf<'float32'>();
// @ts-expect-error: there is no such column
fromColumns([{ a: 1 }], ['b']);
