// Chooses the arithmetic of a call, and runs its loop or its kernel over the operands.
import { isComplexDType, type Storage, scalarView, type View } from '@numlet/base-ndarray';
import { isInteger } from '@numlet/base-operands';
import { broadcastTo, elementwise, type Operand, operand } from '@numlet/base-traverse';
import type { accelerate } from './accelerate.js';
import { hasComplex, type Input } from './signatures.js';
import type { Spec } from './spec.js';

/** Fills `out` from inputs that broadcast to it. */
export type Apply = (out: View, inputs: readonly Input[]) => void;

type Arithmetic = 'float64' | 'float32' | 'int32';

const isWhole = ({ view, isScalar }: Input): boolean =>
  isScalar ? Number.isInteger(view.data[0]) : isInteger(view.dtype) || view.dtype === 'bool';

/** A number is rounded for float32 data, unless it lies outside that range: 0 times 1e40 must not be NaN. */
function isSingle({ view: { data, storage }, isScalar }: Input): boolean {
  if (!isScalar) return storage === 'float32' || storage === 'bool';
  return !(Math.abs(Math.fround(data[0] as number) / (data[0] as number) - 1) > 6e-8);
}

/** The arithmetic in which real inputs meet, on their way to `out`. */
function arithmeticFor(spec: Spec, out: Storage, inputs: readonly Input[]): Arithmetic {
  const isPredicate = spec.signatures.float === 'bool';
  if (out === 'float64' && !isPredicate) return out;
  const single = out === 'float32' || isPredicate;
  if (!single && !(spec.int32 && out !== 'uint8c' && isInteger(out))) return 'float64';
  let hasFloat32 = false;
  for (let k = spec.conditions ?? 0; k < inputs.length; k++) {
    if (!(single ? isSingle(inputs[k]) : isWhole(inputs[k]))) return 'float64';
    hasFloat32 ||= inputs[k].view.storage === 'float32';
  }
  return !single ? 'int32' : hasFloat32 ? 'float32' : 'float64';
}

export function applier(spec: Spec, names: readonly string[], loopOf: typeof accelerate): Apply {
  const { name, signatures, conditions = 0 } = spec;
  const float64 = loopOf(spec, 'float64');
  const float32 = loopOf(spec, 'float32');
  const complexLoop = spec.complex?.loop(float64);
  const isPredicate = signatures.float === 'bool';

  function operandOf(
    { view, isScalar }: Input,
    k: number,
    out: View,
    arithmetic: Arithmetic,
    complex: boolean,
  ): Operand {
    const wide = complex && (isComplexDType(view.dtype) || (k === 0 && spec.complex?.widensX));
    const storage = k < conditions ? 'bool' : wide ? 'complex128' : arithmetic;
    // A real scalar is converted once, and not for each element.
    const source = isScalar && !wide && view.storage !== storage ? scalarView(storage, view.data[0]) : view;
    return operand(broadcastTo(name, names[k], source, out.shape), storage);
  }

  return (out, inputs) => {
    const complex = hasComplex(inputs, conditions);
    const arithmetic = complex ? 'float64' : arithmeticFor(spec, out.storage, inputs);
    const result = operand(
      out,
      isPredicate ? 'bool' : complex && signatures.complex === 'same' ? 'complex128' : arithmetic,
    );
    const chosen = complex
      ? complexLoop
      : arithmetic === 'float64'
        ? float64
        : arithmetic === 'float32'
          ? float32
          : spec.int32;
    const loop = chosen as unknown as (M: number, N: number, ...blocks: Operand[]) => void;
    const x = operandOf(inputs[0], 0, out, arithmetic, complex);
    if (inputs.length === 1) return elementwise(loop, result, x);
    const y = operandOf(inputs[1], 1, out, arithmetic, complex);
    if (inputs.length === 2) return elementwise(loop, result, x, y);
    return elementwise(loop, result, x, y, operandOf(inputs[2], 2, out, arithmetic, complex));
  };
}
