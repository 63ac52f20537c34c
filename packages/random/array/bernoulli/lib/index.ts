import { type ArrayRoutine, arrayRoutine, type RealDType } from '@numlet/base-random';
import { BERNOULLI, drawBernoulli } from '@numlet/base-variates';

/** Makes an array whose elements are 1 with probability p, and otherwise 0. */
const bernoulli: ArrayRoutine<[p: number], RealDType> = /* @__PURE__ */ arrayRoutine(BERNOULLI, {
  fill(engine, p, _, out) {
    for (let i = 0; i < out.length; i++) out[i] = drawBernoulli(engine, p);
  },
  support: () => [0, 1],
});

export { bernoulli as default, bernoulli };
