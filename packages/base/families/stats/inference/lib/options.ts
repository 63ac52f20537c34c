import { checkBoolean, checkChoice, checkOptions, rangeError, typeError } from '@numlet/base-check';
import { type Mistakes, readOptions, readStrictOptions, scalarOf } from '@numlet/base-input';
import { isCollection } from '@numlet/base-strided';
import { layoutOf } from './read.js';

export type Alternative = 'two-sided' | 'less' | 'greater';

export interface TestOptions {
  /** The significance level, by default 0.05. */
  alpha?: number;
}

export interface SidedOptions extends TestOptions {
  /** The alternative hypothesis, by default `'two-sided'`. */
  alternative?: Alternative;
}

/** The options of SciPy, R and our other tests. Where a test has one of a row's names, that is the one to use. */
const NAMESAKES = [
  'alpha conflevel confidence confidencelevel level significance',
  'alternative tail tails sided side',
  'mu difference rho p popmean mean median nullvalue prob',
  'variance equalvar varequal pooled',
  'correct correction continuity usecontinuity yates',
  'exact method mode',
  'ddof df dof',
  'simulate simulatepvalue',
  'groups factor by',
  'zeroMethod',
  'paired axis dim dims nanpolicy skipnan skipna narm weights lambda trim permutations',
];

function mistakesFor(known: readonly string[]): Mistakes {
  return NAMESAKES.map((row) => {
    const ours = row.split(' ').find((name) => known.includes(name));
    const advice = ours ? `use ${ours}` : `the options are ${known.join(', ')}`;
    return [new RegExp(`^(${row.replaceAll(' ', '|')})$`, 'i'), advice];
  });
}

/** Whether an argument is meant as options, where a sample could stand too. */
export function isOptions(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    !isCollection(value) &&
    !layoutOf(value) &&
    !(Symbol.iterator in value)
  );
}

/** Takes the options, if there are any, off the end of the arguments. */
export function splitOptions<Options>(args: unknown[]): Options | undefined {
  const last = args[args.length - 1];
  return last === undefined || isOptions(last) ? (args.pop() as Options) : undefined;
}

/** Checks the options as a whole. `known` are the test's own. */
export function testOptionsOf<T extends TestOptions | undefined>(
  routine: string,
  options: T,
  known: readonly string[],
): T {
  if (options === undefined) return options;
  checkOptions(routine, options);

  if (!isOptions(options)) throw typeError(routine, 'options', 'an object of options', options);
  const hasOthers = Object.keys(options).some((key) => !known.includes(key));
  return readOptions(routine, options, known, hasOthers ? mistakesFor(known) : undefined);
}

/** The same for a strict test, which refuses every other key, and any argument after the options. */
export function strictOptionsOf<T extends TestOptions | undefined>(
  routine: string,
  options: T,
  surplus: readonly unknown[],
  known: readonly string[],
): T {
  if (options === undefined && surplus.length === 0) return options;
  if (options !== undefined && !isOptions(options))
    throw typeError(routine, 'options', 'an object of options', options);
  return readStrictOptions(routine, options, surplus, known, mistakesFor(known));
}

/** The significance level. */
export function alphaOf(routine: string, options: TestOptions | undefined): number {
  const alpha = finiteOption(routine, 'alpha', options?.alpha, 0.05);
  if (alpha < 0 || alpha > 1) throw rangeError(routine, 'options.alpha', 'from 0 to 1', alpha);
  return alpha;
}

const ALTERNATIVES: readonly Alternative[] = ['two-sided', 'less', 'greater'];

export function alternativeOf(routine: string, options: SidedOptions | undefined): Alternative {
  const given = options?.alternative;
  if (given === undefined) return 'two-sided';
  checkChoice(routine, 'options.alternative', given, ALTERNATIVES);
  return given;
}

export function finiteOption(routine: string, name: string, given: number | undefined, fallback: number): number {
  if (given === undefined) return fallback;
  if (!Number.isFinite(given)) throw typeError(routine, `options.${name}`, 'a finite number', given);
  return given;
}

export function flagOption<Fallback>(
  routine: string,
  name: string,
  given: unknown,
  fallback: Fallback,
): boolean | Fallback {
  if (given === undefined) return fallback;
  checkBoolean(routine, `options.${name}`, given);
  return given;
}

/** A standard deviation or a ratio. */
export function positiveOf(routine: string, name: string, given: number): number {
  const value = scalarOf(given);
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  throw typeError(routine, name, 'a positive, finite number', value);
}
