import { checkOptions } from '@numlet/base-check';
import type { MovingOptions } from '@numlet/base-moving';
import { runner, type Series, type Shaped } from '@numlet/base-moving/internal';
import { type Accelerated, accelerated } from '@numlet/base-native';
import type { NDArray, NDArrayLike } from '@numlet/base-ndarray';
import { addon, checkProbability, type MethodOptions, methodOf, movingLanes } from '@numlet/base-order';

type Options = MovingOptions & MethodOptions;

interface MovingQuantile extends Accelerated {
  (x: Shaped, window: number, p: number, options?: Options): NDArray<'float64'>;
  (x: Series, window: number, p: number, options?: Options): Float64Array;
  /** Writes the results to `out`, which has the shape of `x`, and returns it. */
  assign<Out extends NDArrayLike | Series>(
    x: Shaped | Series,
    window: number,
    p: number,
    out: Out,
    options?: Options,
  ): Out;
}

const NAME = 'movingQuantile';
const runMoving = /* @__PURE__ */ runner(NAME, false);

function run(x: unknown, window: number, p: number, options: Options | undefined, target: unknown[]): unknown {
  checkProbability(NAME, 'p', p);
  checkOptions(NAME, options);
  const method = methodOf(NAME, options);
  return runMoving((M, job) => movingLanes(M, job, p, method), [x], window, options, target);
}

const main = (x: unknown, window: number, p: number, options?: Options): unknown => run(x, window, p, options, []);
const assign = (x: unknown, window: number, p: number, out: unknown, options?: Options): unknown =>
  run(x, window, p, options, [out]);

/** Computes a quantile of a window that moves along an array or an ndarray. */
const movingQuantile = /* @__PURE__ */ accelerated(main, { assign }, addon) as MovingQuantile;

export { movingQuantile as default, movingQuantile };
