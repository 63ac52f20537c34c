import { type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';
import { drawGamma, GAMMA } from '@numlet/base-variates';

/** Draws a number from the gamma distribution of shape alpha and rate beta. */
const gamma: ScalarRoutine<[alpha: number, beta: number]> = /* @__PURE__ */ scalarRoutine(GAMMA, {
  name: 'gamma',
  free:
    (engine) =>
    (alpha, beta, options: unknown = undefined) => {
      if (typeof alpha !== 'number') alpha = parameterOf(GAMMA.routine, GAMMA.parameters[0], alpha);
      if (typeof beta !== 'number') beta = parameterOf(GAMMA.routine, GAMMA.parameters[1], beta);
      if (options !== undefined) refuseSeeding(GAMMA.routine, options);
      return drawGamma(engine, alpha, beta);
    },
  fixed: (engine, alpha, beta) => () => drawGamma(engine, alpha, beta),
});

export { gamma as default, gamma };
