import { type ArrayRoutine, arrayRoutine, type FloatDType } from '@numlet/base-random';
import { drawExponential, EXPONENTIAL } from '@numlet/base-variates';

/** Makes an array of numbers drawn from the exponential distribution of rate lambda. */
const exponential: ArrayRoutine<[lambda: number], FloatDType> = /* @__PURE__ */ arrayRoutine(EXPONENTIAL, {
  fill(engine, lambda, _, out) {
    for (let i = 0; i < out.length; i++) out[i] = drawExponential(engine, lambda);
  },
});

export { exponential as default, exponential };
