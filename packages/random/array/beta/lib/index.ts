import { type ArrayRoutine, arrayRoutine, type FloatDType } from '@numlet/base-random';
import { BETA, drawBeta } from '@numlet/base-variates';

/** Makes an array of numbers drawn from the beta distribution of shapes alpha and beta. */
const beta: ArrayRoutine<[alpha: number, beta: number], FloatDType> = /* @__PURE__ */ arrayRoutine(BETA, {
  fill(engine, a, b, out) {
    for (let i = 0; i < out.length; i++) out[i] = drawBeta(engine, a, b);
  },
});

export { beta as default, beta };
