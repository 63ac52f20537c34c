import { checkNumber } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { type Engine, engineOf, type PrngOptions } from './engine.js';

/** A distribution of up to three parameters, `a`, `b` and `c`. Those that it lacks mean nothing. */
export interface Distribution {
  readonly routine: string;
  readonly parameters: readonly string[];
  /** Whether it draws integers from the engine, rather than numbers in [0, 1). */
  readonly words?: boolean;
  /** Throws unless the parameters, which are numbers, are valid. Where they are not, a draw gives NaN. */
  check(...values: number[]): void;
}

export function checkParameters({ routine, parameters }: Distribution, ...values: unknown[]): void {
  for (let i = 0; i < parameters.length; i++) checkNumber(routine, parameters[i], values[i]);
}

/** Reads a factory's arguments, `([...parameters][, options])`. `fixed` is empty if no parameters were given. */
export function factoryArguments(
  distribution: Distribution,
  args: readonly unknown[],
): { engine: Engine; fixed: number[]; options: PrngOptions | undefined } {
  const given = args.length > 1 || typeof scalarOf(args[0]) === 'number';
  const count = given ? distribution.parameters.length : 0;
  const fixed = args.slice(0, count).map(scalarOf) as number[];
  if (given) {
    checkParameters(distribution, ...fixed);
    distribution.check(...fixed);
  }
  const options = args[count] as PrngOptions | undefined;
  return { engine: engineOf(distribution.routine, options, distribution.words), fixed, options };
}
