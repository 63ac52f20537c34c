// A reduction from top to bottom: read x, choose the dtype and the dimensions, allocate, and reduce each lane.
import { checkBoolean } from '@numlet/base-check';
import {
  allocateRaw,
  isComplexDType,
  isNDArrayLike,
  memoryOf,
  read,
  stridesOf,
  View,
  wrap,
} from '@numlet/base-ndarray';
import { dimSetOf, type MoreOptions, outputShaped, readDimsOptions } from '@numlet/base-operands';
import { copyInto, keptShape, type ReduceOptions } from '@numlet/base-traverse';
import { checkInput, type Policy, resultDType } from './policies.js';
import type { DTypeOptions } from './types.js';

/** What tells one reduction from another. `Extra` are its options beyond `dims`, `keepdims` and `dtype`. */
export interface ReducerSpec<Extra = unknown> {
  readonly name: string;
  readonly policy: Policy;
  readonly options?: MoreOptions;
  /** Writes to `out` the result of each lane of `x` along `dims`. It checks the extra options before it writes. */
  reduceLanes(out: View, x: View, dims: number, options: Extra | undefined, routine: string): void;
  /** A short cut for a plain array that is not empty, with no options. A result that is not finite is not used. */
  ofPlainArray?(x: readonly unknown[]): number;
}

type Options<Extra> = (ReduceOptions & DTypeOptions & Extra) | undefined;

function reduceToNew<Extra>(spec: ReducerSpec<Extra>, x: unknown, given: Options<Extra>): unknown {
  const { name, policy } = spec;
  const options = readDimsOptions(name, given, spec.options);
  const view = checkInput(name, policy, x);
  const dims = dimSetOf(name, options, view.shape.length);
  const keepdims = options?.keepdims;
  if (keepdims !== undefined) checkBoolean(name, 'keepdims', keepdims);
  const shape = keptShape(view.shape, dims);

  // Plain data gives plain numbers, which are float64 whatever the dtype of the data.
  const isPlain = !isNDArrayLike(x);
  const isScalar = isPlain && shape.length === 0 && !keepdims;
  let dtype = resultDType(name, policy, view, options);
  if (options?.dtype === undefined && (isScalar ? !isComplexDType(dtype) : isPlain && dtype === 'generic'))
    dtype = 'float64';

  const out = policy.create(name, dtype, shape, view.order);
  if (policy.guard)
    policy.guard(name, dtype, options, (y) => spec.reduceLanes(y, view, dims, options, name))(out, view, dims);
  else spec.reduceLanes(out, view, dims, options, name);

  if (isScalar) return read(out, 0);
  if (!keepdims) return wrap(out);
  const withOnes = view.shape.map((length, d) => ((dims >> d) & 1 ? 1 : length));
  return wrap(new View(out, withOnes, stridesOf(withOnes, view.order), 0));
}

function reduceToGiven<Extra>(spec: ReducerSpec<Extra>, x: unknown, output: unknown, given: Options<Extra>): unknown {
  const { name, policy } = spec;
  const options = readDimsOptions(name, given, spec.options);
  const view = checkInput(name, policy, x);
  const dims = dimSetOf(name, options, view.shape.length);
  const out = outputShaped(name, output, keptShape(view.shape, dims));
  // Where the order of writes could show, the results go by way of a new array. That is smaller than a copy of x.
  const mayAlias = memoryOf(out) === memoryOf(view) || (out.size > 1 && out.strides.includes(0));
  const target = mayAlias ? allocateRaw(name, out.dtype, out.shape, out.order) : out;
  spec.reduceLanes(target, view, dims, options, name);
  if (mayAlias) copyInto(out, target);
  return output;
}

/** Makes a routine and its `.assign`, as the type `R`. */
export function reducer<R, Extra = unknown>(spec: ReducerSpec<Extra>): R {
  const { ofPlainArray } = spec;
  const main = (x: unknown, options?: Options<Extra>): unknown => {
    if (ofPlainArray && options === undefined && Array.isArray(x) && x.length > 0) {
      const result = ofPlainArray(x);
      if (Number.isFinite(result)) return result;
    }
    return reduceToNew(spec, x, options);
  };
  main.assign = (x: unknown, out: unknown, options?: Options<Extra>): unknown => reduceToGiven(spec, x, out, options);
  return Object.defineProperty(main, 'name', { value: spec.name }) as R;
}

/** The same, from the fields of the spec in order. */
export function reduction<R, Extra = unknown>(
  name: string,
  policy: Policy,
  reduceLanes: ReducerSpec<Extra>['reduceLanes'],
): R {
  return reducer({ name, policy, reduceLanes });
}
