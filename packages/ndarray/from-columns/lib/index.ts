import { checkChoice } from '@numlet/base-check';
import { readStrictOptions } from '@numlet/base-input';
import { allocateRaw, checkShape, type NDArray, View, wrap } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import { type ArrowTable, columnsOf, type NameOf, numbersOfColumn } from '@numlet/base-tables';
import { copyInto } from '@numlet/base-traverse';

type Float = 'float64' | 'float32';

export interface Options<D extends Float = Float> {
  /** By default float32 if every column is, and else float64. */
  dtype?: D;
}

type TableOf<T> = ArrowTable | readonly object[] | (object & { [Name in keyof T]: ArrayInput });

const NAME = 'fromColumns';

/** The columns are written in strips of about this many elements, so that each cache line is filled while it is at hand. */
const STRIP = 2 ** 15;

/** A matrix of some columns of a table. */
function fromColumns<T extends TableOf<T>, D extends Float = 'float64'>(
  table: T,
  names?: readonly NameOf<T>[],
  options?: Options<D>,
): NDArray<NoInfer<D>>;
function fromColumns<T extends TableOf<T>, D extends Float = 'float64'>(
  table: T,
  options: Options<D>,
): NDArray<NoInfer<D>>;
function fromColumns(table: unknown, ...rest: unknown[]): NDArray {
  const hasNames = rest.length > 1 || typeof rest[0] !== 'object' || Array.isArray(rest[0]) || rest[0] instanceof Set;
  const [names, given, ...surplus] = hasNames ? rest : [undefined, ...rest];
  const options = readStrictOptions(
    NAME,
    given as Options | undefined,
    surplus,
    ['dtype'],
    [[/^(columns|names)$/, 'give the names as the second argument']],
  );
  const columns = columnsOf(NAME, 'table', table, names).map(({ name, values }) =>
    numbersOfColumn(NAME, `table.${name}`, values),
  );
  const P = columns.length;
  const N = columns[0]?.size ?? 0;
  const { dtype = P > 0 && columns.every((column) => column.dtype === 'float32') ? 'float32' : 'float64' } =
    options ?? {};
  checkChoice(NAME, 'dtype', dtype, ['float64', 'float32']);
  const out = allocateRaw(NAME, dtype, checkShape(NAME, 'the shape of the result', [N, P]));
  const rows = Math.max(Math.floor(STRIP / P), 1024);
  for (let i = 0; i < N; i += rows) {
    const shape = [Math.min(rows, N - i)];
    for (const [j, column] of columns.entries()) {
      const { strides, offset } = column;
      copyInto(new View(out, shape, [P], i * P + j), new View(column, shape, strides, offset + i * strides[0]));
    }
  }
  return wrap(out);
}

export { fromColumns as default, fromColumns };
