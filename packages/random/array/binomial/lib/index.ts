import { type ArrayRoutine, arrayRoutine, type RealDType } from '@numlet/base-random';
import { BINOMIAL, binomialSupport, drawBinomial } from '@numlet/base-variates';

/**
 * Makes an array of counts drawn from the binomial distribution of n trials, each of which succeeds with probability p.
 */
const binomial: ArrayRoutine<[n: number, p: number], RealDType> = /* @__PURE__ */ arrayRoutine(BINOMIAL, {
  fill(engine, n, p, out) {
    for (let i = 0; i < out.length; i++) out[i] = drawBinomial(engine, n, p);
  },
  support: binomialSupport,
});

export { binomial as default, binomial };
