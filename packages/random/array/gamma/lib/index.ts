import { type ArrayRoutine, arrayRoutine, type FloatDType } from '@numlet/base-random';
import { drawGamma, GAMMA } from '@numlet/base-variates';

/** Makes an array of numbers drawn from the gamma distribution of shape alpha and rate beta. */
const gamma: ArrayRoutine<[alpha: number, beta: number], FloatDType> = /* @__PURE__ */ arrayRoutine(GAMMA, {
  fill(engine, alpha, beta, out) {
    for (let i = 0; i < out.length; i++) out[i] = drawGamma(engine, alpha, beta);
  },
});

export { gamma as default, gamma };
