import { typeError } from '@numlet/base-check';
import type { Distribution, Engine } from '@numlet/base-random';
import { checkProgress } from '@numlet/base-random/internal';
import { breadth, decay, greatestCount, LARGE_MEAN } from './counts.js';
import { exp } from './portable.js';

export const POISSON: Distribution = {
  routine: 'poisson',
  parameters: ['lambda'],
  check(lambda) {
    if (!(lambda >= 0)) throw typeError('poisson', 'lambda', 'a non-negative number', lambda);
  },
};

const SQRT_TWO_PI = 2.5066282746310007;

export function poissonSupport(lambda: number): readonly [number, number] {
  return [0, greatestCount(lambda)];
}

function byInversion(engine: Engine, lambda: number): number {
  const first = exp(-lambda);
  const most = greatestCount(lambda);
  for (let rejections = 0; ; checkProgress(++rejections)) {
    let u = engine.unit();
    for (let k = 0, mass = first; k <= most; mass *= lambda / ++k) {
      if (u < mass) return k;
      u -= mass;
    }
  }
}

/**
 * Algorithm PTRS of Hörmann, "The transformed rejection method for generating Poisson random variables", 1993. At some
 * means its hat lies 0.6% under the mass, and its squeeze as far over. So the hat is 1% higher here, and the squeeze lower.
 */
function byRejection(engine: Engine, lambda: number): number {
  const b = 0.931 + 2.53 * Math.sqrt(lambda);
  const a = 0.02483 * b - 0.059;
  const squeeze = 0.98 * (0.9277 - 3.6224 / (b - 2));
  // Steps are counted from a whole number, as the sum with a large mean would round them.
  const whole = Math.floor(lambda);
  const fraction = lambda - whole;
  for (let rejections = 0; ; checkProgress(++rejections)) {
    const u = engine.unit() - 0.5;
    const v = engine.unit();
    const edge = 0.5 - Math.abs(u);
    const step = Math.floor(((2 * a) / edge + b) * u + (fraction + 0.43));
    const k = whole + step;
    if (edge >= 0.07 && v < squeeze) return k;
    if (k < 0 || k > greatestCount(lambda)) continue;
    const hat = (1.01 * (1.1239 + 1.1328 / (b - 3.4))) / (a / (edge * edge) + b);
    if (v * hat * SQRT_TWO_PI * Math.sqrt(breadth(k)) < exp(-decay(k, lambda, step - fraction))) return k;
  }
}

export function drawPoisson(engine: Engine, lambda: number): number {
  if (lambda >= LARGE_MEAN) return lambda < Infinity ? byRejection(engine, lambda) : lambda;
  return lambda > 0 ? byInversion(engine, lambda) : lambda === 0 ? 0 : NaN;
}
