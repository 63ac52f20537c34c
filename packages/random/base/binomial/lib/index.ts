import { type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';
import { BINOMIAL, drawBinomial } from '@numlet/base-variates';

/** Draws a number from the binomial distribution of n trials, each of which succeeds with probability p. */
const binomial: ScalarRoutine<[n: number, p: number]> = /* @__PURE__ */ scalarRoutine(BINOMIAL, {
  name: 'binomial',
  free:
    (engine) =>
    (n, p, options: unknown = undefined) => {
      if (typeof n !== 'number') n = parameterOf(BINOMIAL.routine, BINOMIAL.parameters[0], n);
      if (typeof p !== 'number') p = parameterOf(BINOMIAL.routine, BINOMIAL.parameters[1], p);
      if (options !== undefined) refuseSeeding(BINOMIAL.routine, options);
      return drawBinomial(engine, n, p);
    },
  fixed: (engine, n, p) => () => drawBinomial(engine, n, p),
});

export { binomial as default, binomial };
