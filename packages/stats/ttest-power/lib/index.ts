import { checkChoice, rangeError } from '@numlet/base-check';
import { tQuantile } from '@numlet/base-distributions';
import { type Alternative, alternativeOf, finiteOption } from '@numlet/base-inference';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import { risingRoot } from '@numlet/base-solving';
import { noncentralTail } from './noncentral.js';

interface Design {
  /** The significance level, by default 0.05. */
  alpha?: number;
  /** By default `'two-sample'`, for two groups of one size. */
  type?: 'two-sample' | 'one-sample' | 'paired';
  /** By default `'two-sided'`. */
  alternative?: Alternative;
}

interface Quantities {
  /** The true difference over the standard deviation: Cohen's d. */
  effect: number;
  /** The size of each group, or the number of pairs. */
  n: number;
  /** The probability of rejecting the null hypothesis. */
  power: number;
}

type Without<Key extends keyof Quantities> = Design & Omit<Quantities, Key> & { [K in Key]?: undefined };

const ROUTINE = 'ttestPower';
const OPTIONS = ['effect', 'n', 'power', 'alpha', 'type', 'alternative'];
const TYPES = ['two-sample', 'one-sample', 'paired'];

const MISTAKES: Mistakes = [
  [/^(effectsize|d|es)$/, 'use effect'],
  [/^(delta|sd|sigma)$/, 'use effect, the difference over the standard deviation'],
  [/^(nobs1?|size|samplesize)$/, 'use n'],
  [/^(siglevel|level)$/, 'use alpha'],
  [/^paired$/, "use type: 'paired'"],
];

/** The least size that leaves a degree of freedom. */
const LEAST_SIZE = 2;

/** The power, the sample size or the effect of a t-test: whichever of the three is left out. */
function ttestPower(design: Without<'effect'> | Without<'n'> | Without<'power'>): number;
function ttestPower(given?: Design & Partial<Quantities>, ...surplus: unknown[]): number {
  const design = readStrictOptions(ROUTINE, given, surplus, OPTIONS, MISTAKES) ?? {};
  const [effect, n, power] = (['effect', 'n', 'power'] as const).map((key) =>
    finiteOption(ROUTINE, key, design[key], NaN),
  );
  if ([effect, n, power].filter(Number.isNaN).length !== 1)
    throw new TypeError(`${ROUTINE}: give two of effect, n and power, and leave out the one to find`);
  const { type = 'two-sample' } = design;
  checkChoice(ROUTINE, 'options.type', type, TYPES);
  const alternative = alternativeOf(ROUTINE, design);
  const alpha = finiteOption(ROUTINE, 'alpha', design.alpha, 0.05);
  if (!(alpha >= 1e-100 && alpha < 0.5)) throw rangeError(ROUTINE, 'options.alpha', 'from 1e-100 to below 0.5', alpha);
  if (n < LEAST_SIZE) throw rangeError(ROUTINE, 'options.n', `at least ${LEAST_SIZE}`, n);
  if (power <= alpha || power >= 1)
    throw rangeError(ROUTINE, 'options.power', `above alpha, ${alpha}, and below 1`, power);

  const groups = type === 'two-sample' ? 2 : 1;
  const isTwoSided = alternative === 'two-sided';
  const sign = alternative === 'less' ? -1 : 1;
  const powerAt = (distance: number, size: number): number => {
    const df = groups * (size - 1);
    const critical = tQuantile(isTwoSided ? alpha / 2 : alpha, df, true);
    return noncentralTail(critical, df, distance * Math.sqrt(size / groups), isTwoSided);
  };
  if (Number.isNaN(power)) return powerAt(sign * effect, n);

  let found: number;
  if (Number.isNaN(effect)) {
    found = sign * risingRoot((distance) => powerAt(distance, n) - power, 0, 1 / Math.sqrt(n));
  } else {
    const distance = isTwoSided ? Math.abs(effect) : sign * effect;
    if (distance <= 0) {
      const needed = { 'two-sided': 'other than 0', less: 'negative', greater: 'positive' }[alternative];
      throw rangeError(ROUTINE, 'options.effect', `${needed} for the alternative '${alternative}'`, effect);
    }
    if (powerAt(distance, LEAST_SIZE) >= power) return LEAST_SIZE;
    found = risingRoot((size) => powerAt(distance, size) - power, LEAST_SIZE, Math.max(1 / distance ** 2, 1));
  }
  if (Number.isFinite(found)) return found;
  throw new RangeError(`${ROUTINE}: nothing within the range of float64 gives a power of ${power}`);
}

export { ttestPower as default, ttestPower };
