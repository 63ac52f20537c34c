import { rangeError, typeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { type AccumulatorState, checkIntact, readMeans, readState, writeState } from '../state.js';
import type { Factory, Update } from '../types.js';
import type { Blocks } from './blocks.js';

/** The values in the window, oldest first. */
function contents({ ring, filled, window, closed }: Blocks): number[] {
  const split = filled * (ring.length / window);
  return [...ring.subarray(closed > 0 ? split : ring.length), ...ring.subarray(0, split)];
}

/** Every summary follows from the window's values and its place in a block, so feeding them again restores each bit. */
function replay(kind: string, core: Blocks, count: number, values: number[]): void {
  const { window } = core;
  const arity = core.ring.length / window;
  checkIntact(kind, values.length === Math.min(count, window) * arity);
  // Zeros stand in for the values of the last block that have left the window.
  for (let i = count > window ? ((count - 1) % window) + 1 : 0; i > 0; i--) core.add(0, 0);
  for (let i = 0; i < values.length; i += arity) core.add(values[i], values[i + arity - 1]);
  core.closed = (count - core.filled) / window;
}

/** A factory of moving accumulators, which takes a window and then `arity` known means or none. */
export function moving<C extends Blocks, Args extends unknown[], Made>(
  kind: string,
  arity: number,
  create: (window: number, means: number[]) => C,
  bind: (core: C) => Update,
): Factory<[window: number, ...rest: Args], Made> {
  function start(window: number, given: unknown[]): [Made, C] {
    window = scalarOf(window);
    if (!Number.isInteger(window) || window < 1) throw typeError(kind, 'window', 'a positive integer', window);
    const means = readMeans(kind, arity, given);
    let core: C;
    try {
      // A small integer keeps the fields of every core unboxed, even if this one came from a Float64Array.
      core = create(window < 2 ** 30 ? window | 0 : window, means);
    } catch {
      throw rangeError(kind, 'window', 'small enough to allocate', window);
    }
    const toJSON = (): AccumulatorState =>
      writeState(kind, [window, ...means], core.closed * window + core.filled, contents(core));
    return [Object.assign(bind(core), { toJSON }) as Made, core];
  }

  function fromJSON(state: AccumulatorState): Made {
    const [[window, ...means], count, values] = readState(kind, state);
    checkIntact(kind, means.length === 0 || means.length === arity);
    const [accumulator, core] = start(window, means);
    replay(kind, core, count, values);
    return accumulator;
  }

  return Object.assign((window: number, ...means: Args): Made => start(window, means)[0], { fromJSON });
}
