import type { Mistakes } from '@numlet/base-input';
import { type Accelerated, accelerated } from '@numlet/base-native';
import {
  allocateComplex,
  allocateRaw,
  checkDType,
  checkShape,
  memoryOf,
  type NDArray,
  sameShape,
  showShape,
  type View,
  wrap,
} from '@numlet/base-ndarray';
import { type ArrayInput, type ArrayOutput, KINDS, OUTPUT, outputOf } from '@numlet/base-operands';
import { copyInto } from '@numlet/base-traverse';
import { addon } from './addon.js';
import { planOf } from './cache.js';
import { execute } from './execute.js';
import { inputExtent, outputExtent } from './lanes.js';
import { checkLength } from './lengths.js';
import {
  AXIS,
  type DimOptions,
  dimOf,
  eachGroup,
  fitted,
  isComplex,
  optionsOf,
  realOf,
  samplesOf,
  withLength,
} from './operands.js';
import { FORWARD, type Kind, type Lanes, REAL_FORWARD, REAL_INVERSE } from './types.js';

export interface TransformOptions extends DimOptions {
  /** The length of the transform. The input is cut, or padded with zeros, to suit it. */
  n?: number;
}

export interface Transform<D extends 'complex128' | 'float64'> extends Accelerated {
  (x: ArrayInput, options?: TransformOptions): NDArray<D>;
  /** Writes the result to `out`, which has its shape and may overlap `x`, and returns `out`. */
  assign<Out extends ArrayOutput>(x: ArrayInput, out: Out, options?: TransformOptions): Out;
}

const KNOWN = ['dim', 'dims', 'n'];
const MISTAKES: Mistakes = [
  [/^(nfft|length|size)$/, 'use n'],
  [
    /^(norm|normalize|normalise|scale)$/,
    'scale the result: the inverse divides by n, and the forward transform does not',
  ],
  [/^inverse$/, 'use ifft or irfft'],
];

/** A checked call. */
interface Call {
  x: View;
  dim: number;
  n: number;
  /** Of the result. */
  shape: number[];
}

/** Completes the spectra of real lanes, whose term n - k is the conjugate of term k. */
function mirror(n: number, count: number, { data, stride1, stride2, offset }: Lanes): void {
  for (let i = 0; i < count; i++) {
    let low = 2 * (offset + i * stride1);
    let high = low + 2 * n * stride2;
    for (let k = 1; 2 * k < n; k++) {
      data[(high -= 2 * stride2)] = data[(low += 2 * stride2)];
      data[high + 1] = 0 - data[low + 1];
    }
  }
}

function fill(routine: string, wanted: Kind, { x, dim, n }: Call, out: View): void {
  if (out.size === 0) return;
  const kind = wanted === FORWARD && !isComplex(routine, x) ? REAL_FORWARD : wanted;
  const { length, parts } = inputExtent(kind, n);
  const input = fitted(routine, x, parts === 1 ? 'float64' : 'complex128', dim, length);
  const plan = planOf(n, kind === REAL_FORWARD || kind === REAL_INVERSE);
  eachGroup(input, out, dim, (count, from, to) => {
    execute(kind, plan, count, from, to);
    if (kind !== wanted) mirror(n, count, to);
  });
}

/** Makes one of the four transforms. */
export function transform<K extends Kind>(
  routine: string,
  kind: K,
): Transform<K extends typeof REAL_INVERSE ? 'float64' : 'complex128'> {
  const dtype = kind === REAL_INVERSE ? 'float64' : 'complex128';
  const mistakes = [...MISTAKES, ...AXIS, ...OUTPUT];

  function check(input: unknown, options: TransformOptions | undefined): Call {
    const x = kind === REAL_FORWARD ? realOf(routine, 'x', input) : samplesOf(routine, 'x', input);
    options = optionsOf(routine, options, KNOWN, mistakes);
    const dim = dimOf(routine, x, options);
    const given = options?.n;
    const n = given !== undefined ? given : kind === REAL_INVERSE ? 2 * (x.shape[dim] - 1) : x.shape[dim];
    const source = kind === REAL_INVERSE ? 'n, by default 2 (terms - 1),' : 'the length of x';
    checkLength(routine, given === undefined ? source : 'options.n', n);
    const shape = withLength(x.shape, dim, outputExtent(kind, n).length);
    if (shape.length > 1) checkShape(routine, 'the shape of the result', shape);
    return { x, dim, n, shape };
  }

  function main(x: ArrayInput, options?: TransformOptions): NDArray {
    const call = check(x, options);
    const out = allocateComplex(routine, dtype, call.shape, call.x.order);
    fill(routine, kind, call, out);
    return wrap(out);
  }

  function assign<Out extends ArrayOutput>(x: ArrayInput, out: Out, options?: TransformOptions): Out {
    const call = check(x, options);
    const target = outputOf(routine, 'out', out);
    if (target.dtype !== dtype)
      checkDType(routine, 'the dtype of out', target.dtype, dtype === 'float64' ? KINDS.real : KINDS.complex);
    if (!sameShape(target.shape, call.shape)) {
      throw new RangeError(
        `${routine}: out must have shape ${showShape(call.shape)}, but has ${showShape(target.shape)}`,
      );
    }
    const isDirect = target.storage === dtype && memoryOf(target) !== memoryOf(call.x);
    const result = isDirect ? target : allocateRaw(routine, dtype, call.shape, target.order);
    fill(routine, kind, call, result);
    if (!isDirect) copyInto(target, result);
    return out;
  }

  return accelerated(Object.defineProperty(main, 'name', { value: routine }), { assign }, addon) as Transform<never>;
}
