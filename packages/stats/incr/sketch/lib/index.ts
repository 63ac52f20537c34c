import type { Factory } from '@numlet/base-incr';
import { fromJSON, incrsketch as main } from './main.js';
import type { Sketch, SketchOptions } from './types.js';

/** Accumulates the quantiles of a stream, to a relative error and in bounded memory. */
const incrsketch: Factory<[options?: SketchOptions], Sketch> = /* @__PURE__ */ Object.assign(main, { fromJSON });

export type { AccumulatorState } from '@numlet/base-incr';
export type { Sketch, SketchOptions };
export { incrsketch as default, incrsketch };
