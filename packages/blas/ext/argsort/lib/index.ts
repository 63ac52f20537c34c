import { rangeError } from '@numlet/base-check';
import { type Mistakes, readOptions } from '@numlet/base-input';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { allocateRaw, isNDArrayLike, resolveIndex, wrap } from '@numlet/base-ndarray';
import { type ArrayInput, arrayOfKinds, dimGiven, KINDS, refuseOutput } from '@numlet/base-operands';
import { addon, argsortLanes, keysOf, type Like, overLanes, planOf, whole } from '@numlet/base-order';
import type { Input, OrderedDType } from '@numlet/base-reduce';

interface Options {
  /** The dimension to sort along. A negative one counts from the end; the default is -1. */
  dim?: number;
  /** Another name for `dim`. */
  dims?: readonly [number];
}

const MISTAKES: Mistakes = [
  [/^(axis|axes)$/, 'use dim'],
  [/^((sort)?order|direction|(a|de)sc(ending)?|(in|de)creasing|reversed?)$/, 'negate x, or reverse the result'],
  [/^(out|key|by|cmp|compare|comparator)$/, 'this routine has no such thing'],
];

function argsort<X extends ArrayInput>(x: Input<X, OrderedDType | 'bool'>, options?: Options): Like<X, 'int32'>;
function argsort(x: unknown, options?: Options): unknown {
  const view = arrayOfKinds('argsort', 'x', x, KINDS.realOrBool);
  const { shape, order } = view;
  refuseOutput('argsort', options);
  options = readOptions('argsort', options, ['dim', 'dims'], MISTAKES);
  const dim = resolveIndex('argsort', 'dim', dimGiven('argsort', options, -1), shape.length, 'normalize');
  if (shape[dim] >= 2 ** 31) throw rangeError('argsort', 'the length along dim', 'below 2^31', shape[dim]);
  const keys = keysOf('argsort', 'x', view, true);
  const out = allocateRaw('argsort', 'int32', shape, order);
  const plan = planOf(keys, 1 << dim, true);
  // The output is not float64, so the kernel gets a contiguous copy of it.
  const operands = [
    { view: whole(keys, plan), access: 'read' },
    { view: whole(out, plan), access: 'write' },
  ] as const;
  overLanes('argsort', shape.length - 1, operands, (M, N, lanes) => argsortLanes(M, N, lanes[0], lanes[1].data));
  return isNDArrayLike(x) || shape.length > 1 ? wrap(out) : out.data;
}

/** The positions along `dim`, by default the last, that put the elements in increasing order. It is stable. */
const routine: typeof argsort & Accelerated = /* @__PURE__ */ accelerated(argsort, {}, addon);

export { routine as default, routine as argsort };
