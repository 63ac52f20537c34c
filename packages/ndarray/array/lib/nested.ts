import { typeError } from '@numlet/base-check';
import { numberOf } from '@numlet/base-input';
import { type DType, dtypeOfScalar, holds, kindOf, type View, write } from '@numlet/base-ndarray';
import { readNested } from '@numlet/base-operands';

/** A number or a boolean may become any dtype that holds it; nothing else silently becomes a number. */
function fits(dtype: DType, value: unknown): boolean {
  if (dtypeOfScalar(value) === 'bool') return true;
  return dtype === 'bool' ? value === 0 || value === 1 : holds(dtype, value);
}

/** Writes nested arrays, or with `nested` false a flat one, to a new buffer of their shape. */
export function fillNested(out: View, source: unknown[], nested: boolean, unsafe: boolean): void {
  const { dtype } = out;
  const hasNaN = kindOf(dtype) === 'f' || kindOf(dtype) === 'c';
  readNested('array', 'buffer', source, out, nested, (index, given, where) => {
    const exact = typeof given === 'bigint' && dtype !== 'generic' && !Number.isNaN(numberOf(given));
    const value = exact ? Number(given) : hasNaN ? (given ?? NaN) : given;
    if (dtype === 'generic' || fits(dtype, value)) write(out, index, value);
    else if (unsafe)
      write(
        out,
        index,
        dtype === 'bool' || dtypeOfScalar(value) !== 'generic'
          ? value
          : typeof value === 'bigint'
            ? Number(value)
            : numberOf(value),
      );
    else throw typeError('array', where(), `a value that ${dtype} holds`, value);
  });
}
