import { checkParameters, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { drawGamma, GAMMA } from '@numlet/base-variates';

/** Draws a number from the gamma distribution of shape alpha and rate beta. */
const gamma: ScalarRoutine<[alpha: number, beta: number]> = /* @__PURE__ */ scalarRoutine(GAMMA, {
  name: 'gamma',
  free: (engine) => (alpha, beta) => {
    if (typeof alpha !== 'number' || typeof beta !== 'number') checkParameters(GAMMA, alpha, beta);
    return drawGamma(engine, alpha, beta);
  },
  fixed: (engine, alpha, beta) => () => drawGamma(engine, alpha, beta),
});

export { gamma as default, gamma };
