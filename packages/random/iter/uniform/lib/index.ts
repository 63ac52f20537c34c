import { rangeError, typeError } from '@numlet/base-check';
import { drawsOf } from '@numlet/base-draws';
import type { Iter, IterOptions } from '@numlet/base-iter';
import {
  type AbsentFor,
  drawUniform,
  engineOf,
  type PrngOptions,
  type Seeded,
  stateProperties,
} from '@numlet/base-random';
import { parameterOf } from '@numlet/base-random/internal';

const ROUTINE = 'iterUniform';

function boundOf(name: string, given: unknown): number {
  const bound = parameterOf(ROUTINE, name, given);
  if (bound !== bound) throw typeError(ROUTINE, name, 'a number', bound);
  return bound;
}

/** Yields numbers drawn uniformly from [a, b). */
function iterUniform<Options extends PrngOptions & IterOptions = object>(
  a: number,
  b: number,
  options?: Options,
): Iter<number> & Seeded<AbsentFor<Options>> {
  const [low, high] = [boundOf('a', a), boundOf('b', b)];
  if (low >= high) throw rangeError(ROUTINE, 'b', `above a=${low}`, high);
  const open = (given: PrngOptions | undefined): (() => number) & Seeded => {
    const engine = engineOf(ROUTINE, given);
    return Object.defineProperties(
      () => drawUniform(engine, low, high),
      stateProperties(ROUTINE, engine),
    ) as (() => number) & Seeded;
  };
  return drawsOf(ROUTINE, options, open) as Iter<number> & Seeded;
}

export { iterUniform as default, iterUniform };
