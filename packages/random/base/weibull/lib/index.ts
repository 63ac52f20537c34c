import { type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';
import { drawWeibull, WEIBULL } from '@numlet/base-variates';

/** Draws a number from the Weibull distribution of shape k and scale lambda. */
const weibull: ScalarRoutine<[k: number, lambda: number]> = /* @__PURE__ */ scalarRoutine(WEIBULL, {
  name: 'weibull',
  free:
    (engine) =>
    (k, lambda, options: unknown = undefined) => {
      if (typeof k !== 'number') k = parameterOf(WEIBULL.routine, WEIBULL.parameters[0], k);
      if (typeof lambda !== 'number') lambda = parameterOf(WEIBULL.routine, WEIBULL.parameters[1], lambda);
      if (options !== undefined) refuseSeeding(WEIBULL.routine, options);
      return drawWeibull(engine, k, lambda);
    },
  fixed: (engine, k, lambda) => () => drawWeibull(engine, k, lambda),
});

export { weibull as default, weibull };
