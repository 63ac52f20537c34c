import { checkParameters, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { drawPoisson, POISSON } from '@numlet/base-variates';

/** Draws a number from the Poisson distribution of mean lambda. */
const poisson: ScalarRoutine<[lambda: number]> = /* @__PURE__ */ scalarRoutine(POISSON, {
  name: 'poisson',
  free: (engine) => (lambda) => {
    if (typeof lambda !== 'number') checkParameters(POISSON, lambda, 0);
    return drawPoisson(engine, lambda);
  },
  fixed: (engine, lambda) => () => drawPoisson(engine, lambda),
});

export { poisson as default, poisson };
