import { type ArrayRoutine, arrayRoutine, type RealDType } from '@numlet/base-random';
import { drawPoisson, POISSON, poissonSupport } from '@numlet/base-variates';

/** Makes an array of counts drawn from the Poisson distribution of mean lambda. */
const poisson: ArrayRoutine<[lambda: number], RealDType> = /* @__PURE__ */ arrayRoutine(POISSON, {
  fill(engine, lambda, _, out) {
    for (let i = 0; i < out.length; i++) out[i] = drawPoisson(engine, lambda);
  },
  support: poissonSupport,
});

export { poisson as default, poisson };
