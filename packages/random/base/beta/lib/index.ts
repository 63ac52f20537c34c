import { checkParameters, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { BETA, drawBeta } from '@numlet/base-variates';

/** Draws a number from the beta distribution of shapes alpha and beta. */
const beta: ScalarRoutine<[alpha: number, beta: number]> = /* @__PURE__ */ scalarRoutine(BETA, {
  name: 'beta',
  free: (engine) => (a, b) => {
    if (typeof a !== 'number' || typeof b !== 'number') checkParameters(BETA, a, b);
    return drawBeta(engine, a, b);
  },
  fixed: (engine, a, b) => () => drawBeta(engine, a, b),
});

export { beta as default, beta };
