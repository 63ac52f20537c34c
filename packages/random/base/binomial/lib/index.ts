import { checkParameters, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { BINOMIAL, drawBinomial } from '@numlet/base-variates';

/** Draws a number from the binomial distribution of n trials, each of which succeeds with probability p. */
const binomial: ScalarRoutine<[n: number, p: number]> = /* @__PURE__ */ scalarRoutine(BINOMIAL, {
  name: 'binomial',
  free: (engine) => (n, p) => {
    if (typeof n !== 'number' || typeof p !== 'number') checkParameters(BINOMIAL, n, p);
    return drawBinomial(engine, n, p);
  },
  fixed: (engine, n, p) => () => drawBinomial(engine, n, p),
});

export { binomial as default, binomial };
