import { type Addon, accelerated } from '@numlet/base-native';
import { type Options, runner } from './runner.js';
import type { Fill, Moving, MovingKernels, MovingPair, Statistic } from './types.js';

function allocateTable(name: string, size: number): Float64Array {
  try {
    return new Float64Array(size);
  } catch {
    throw new RangeError(`${name}: there is not enough memory for the window`);
  }
}

/** The kernel of a statistic that is summarised in blocks, or else its JavaScript. */
function fillOf(name: string, statistic: Statistic, addon: Addon<MovingKernels>): Fill {
  return (M, job) => {
    const { N, window, minCount, correction, x, y, out } = job;
    // biome-ignore format: the three operands, side by side
    const done = addon.pick(M * N)?.lines(
      M, N, window, minCount, correction,
      x.data, x.stride1, x.stride2, x.offset,
      y.data, y.stride1, y.stride2, y.offset,
      out.data, out.stride1, out.stride2, out.offset,
    );
    if (done) return;
    const table = allocateTable(name, window < N ? window * statistic.width : 0);
    for (let line = 0; line < M; line++) statistic.fill(job, line, table);
  };
}

/** The routine for a statistic of one series. */
export function ofOne<Given>(name: string, statistic: Statistic, addon: Addon<MovingKernels>): Moving<Given> {
  const run = runner(name, statistic.corrected ?? false);
  const fill = fillOf(name, statistic, addon);
  const main = (x: unknown, window: number, options: Options): unknown => run(fill, [x], window, options, []);
  const assign = (x: unknown, window: number, out: unknown, options: Options): unknown =>
    run(fill, [x], window, options, [out]);
  return accelerated(main, { assign }, addon) as Moving<Given>;
}

/** The routine for a statistic of two series. */
export function ofTwo<Given>(name: string, statistic: Statistic, addon: Addon<MovingKernels>): MovingPair<Given> {
  const run = runner(name, statistic.corrected ?? false);
  const fill = fillOf(name, statistic, addon);
  const main = (x: unknown, y: unknown, window: number, options: Options): unknown =>
    run(fill, [x, y], window, options, []);
  const assign = (x: unknown, y: unknown, window: number, out: unknown, options: Options): unknown =>
    run(fill, [x, y], window, options, [out]);
  return accelerated(main, { assign }, addon) as MovingPair<Given>;
}
