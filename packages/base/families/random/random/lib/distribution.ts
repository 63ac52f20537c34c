import { checkNumber } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { type Engine, engineOf, type PrngOptions } from './engine.js';

/** A distribution of one or two parameters, `a` and `b`. With one, `b` means nothing. */
export interface Distribution {
  readonly routine: string;
  readonly parameters: readonly string[];
  /** Whether it draws integers from the engine, rather than numbers in [0, 1). */
  readonly words?: boolean;
  /** Throws unless the parameters, which are numbers, are valid. Where they are not, a draw gives NaN. */
  check(a: number, b: number): void;
}

export function checkParameters({ routine, parameters }: Distribution, a: unknown, b: unknown): void {
  checkNumber(routine, parameters[0], a);
  if (parameters.length > 1) checkNumber(routine, parameters[1], b);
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
    checkParameters(distribution, fixed[0], fixed[1]);
    distribution.check(fixed[0], fixed[1]);
  }
  const options = args[count] as PrngOptions | undefined;
  return { engine: engineOf(distribution.routine, options, distribution.words), fixed, options };
}
