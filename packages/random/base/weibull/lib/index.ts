import { checkParameters, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { drawWeibull, WEIBULL } from '@numlet/base-variates';

/** Draws a number from the Weibull distribution of shape k and scale lambda. */
const weibull: ScalarRoutine<[k: number, lambda: number]> = /* @__PURE__ */ scalarRoutine(WEIBULL, {
  name: 'weibull',
  free: (engine) => (k, lambda) => {
    if (typeof k !== 'number' || typeof lambda !== 'number') checkParameters(WEIBULL, k, lambda);
    return drawWeibull(engine, k, lambda);
  },
  fixed: (engine, k, lambda) => () => drawWeibull(engine, k, lambda),
});

export { weibull as default, weibull };
