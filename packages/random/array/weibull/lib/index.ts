import { type ArrayRoutine, arrayRoutine, type FloatDType } from '@numlet/base-random';
import { drawWeibull, WEIBULL } from '@numlet/base-variates';

/** Makes an array of numbers drawn from the Weibull distribution of shape k and scale lambda. */
const weibull: ArrayRoutine<[k: number, lambda: number], FloatDType> = /* @__PURE__ */ arrayRoutine(WEIBULL, {
  fill(engine, k, lambda, out) {
    for (let i = 0; i < out.length; i++) out[i] = drawWeibull(engine, k, lambda);
  },
});

export { weibull as default, weibull };
