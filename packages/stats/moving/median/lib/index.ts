import type { Moving, MovingOptions } from '@numlet/base-moving';
import { type Fill, runner } from '@numlet/base-moving/internal';
import { accelerated } from '@numlet/base-native';
import { addon, LINEAR, movingLanes } from '@numlet/base-order';

const run = /* @__PURE__ */ runner('movingMedian', false);
const fill: Fill = (M, job) => movingLanes(M, job, 0.5, LINEAR);

const main = (x: unknown, window: number, options?: MovingOptions): unknown => run(fill, [x], window, options, []);
const assign = (x: unknown, window: number, out: unknown, options?: MovingOptions): unknown =>
  run(fill, [x], window, options, [out]);

/** Computes the median of a window that moves along an array or an ndarray. */
const movingMedian = /* @__PURE__ */ accelerated(main, { assign }, addon) as Moving;

export { movingMedian as default, movingMedian };
