import type { Distribution, Engine } from '@numlet/base-random';
import { checkProgress } from '@numlet/base-random/internal';
import { breadth, decay, greatestCount, LARGE_MEAN } from './counts.js';
import { checkCount, checkProbability } from './parameters.js';
import { exp, log1p } from './portable.js';

export const BINOMIAL: Distribution = {
  routine: 'binomial',
  parameters: ['n', 'p'],
  check(n, p) {
    checkCount('binomial', 'n', n);
    checkProbability('binomial', 'p', p);
  },
};

export function binomialSupport(n: number, p: number): readonly [number, number] {
  return [0, p > 0.5 ? n : Math.min(n, greatestCount(n * p))];
}

function byInversion(engine: Engine, n: number, p: number): number {
  const first = exp(n * log1p(-p));
  const odds = p / (1 - p);
  const most = Math.min(n, greatestCount(n * p));
  for (let rejections = 0; ; checkProgress(++rejections)) {
    let u = engine.unit();
    for (let k = 0, mass = first; k <= most; k++) {
      if (u < mass) return k;
      u -= mass;
      mass *= (odds * (n - k)) / (k + 1);
    }
  }
}

/** Algorithm BTRS of Hörmann, "The generation of binomial random variates", 1993. */
function byRejection(engine: Engine, n: number, p: number): number {
  const mean = n * p;
  const spread = Math.sqrt(mean * (1 - p));
  const b = 1.15 + 2.53 * spread;
  const a = 0.0248 * b + 0.01 * p - 0.0873;
  const squeeze = 0.92 - 4.2 / b;
  // Steps are counted from a whole number, as the sum with a large mean would round them.
  const whole = Math.floor(mean);
  const fraction = mean - whole;
  for (let rejections = 0; ; checkProgress(++rejections)) {
    const u = engine.unit() - 0.5;
    const v = engine.unit();
    const edge = 0.5 - Math.abs(u);
    const step = Math.floor(((2 * a) / edge + b) * u + (fraction + 0.5));
    const k = whole + step;
    if (edge >= 0.07 && v < squeeze) return k;
    if (k < 0 || k > n || k > greatestCount(mean)) continue;
    const hat = ((2.83 + 5.1 / b) * spread) / (a / (edge * edge) + b);
    if (v * hat < massOverPeak(n, p, step)) return k;
  }
}

/** The mass at floor(np) + step, over that at the mode. Each is in proportion to a product of two Poisson masses. */
function massOverPeak(n: number, p: number, step: number): number {
  const mean = n * p;
  const whole = Math.floor(mean);
  const fraction = mean - whole;
  const modeStep = Math.floor(fraction + p);
  const k = whole + step;
  const mode = whole + modeStep;
  const successes = decay(mode, mean, modeStep - fraction) - decay(k, mean, step - fraction);
  const failures = decay(n - mode, n - mean, fraction - modeStep) - decay(n - k, n - mean, fraction - step);
  return exp(successes + failures) * Math.sqrt((mode / breadth(k)) * ((n - mode) / breadth(n - k)));
}

export function drawBinomial(engine: Engine, n: number, p: number): number {
  if (!(Number.isInteger(n) && n >= 0 && p >= 0 && p <= 1)) return NaN;
  if (n === 0) return 0;
  const rarer = Math.min(p, 1 - p);
  const count = n * rarer < LARGE_MEAN ? byInversion(engine, n, rarer) : byRejection(engine, n, rarer);
  return p > 0.5 ? n - count : count;
}
