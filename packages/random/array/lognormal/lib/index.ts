import { type ArrayRoutine, arrayRoutine, type FloatDType } from '@numlet/base-random';
import { drawLognormal, LOGNORMAL } from '@numlet/base-variates';

/**
 * Makes an array of numbers drawn from the lognormal distribution, whose logarithm has mean mu and standard deviation
 * sigma.
 */
const lognormal: ArrayRoutine<[mu: number, sigma: number], FloatDType> = /* @__PURE__ */ arrayRoutine(LOGNORMAL, {
  fill(engine, mu, sigma, out) {
    for (let i = 0; i < out.length; i++) out[i] = drawLognormal(engine, mu, sigma);
  },
});

export { lognormal as default, lognormal };
