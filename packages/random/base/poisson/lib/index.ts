import { type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';
import { drawPoisson, POISSON } from '@numlet/base-variates';

/** Draws a number from the Poisson distribution of mean lambda. */
const poisson: ScalarRoutine<[lambda: number]> = /* @__PURE__ */ scalarRoutine(POISSON, {
  name: 'poisson',
  free:
    (engine) =>
    (lambda, options: unknown = undefined) => {
      if (typeof lambda !== 'number') lambda = parameterOf(POISSON.routine, POISSON.parameters[0], lambda);
      if (options !== undefined) refuseSeeding(POISSON.routine, options);
      return drawPoisson(engine, lambda);
    },
  fixed: (engine, lambda) => () => drawPoisson(engine, lambda),
});

export { poisson as default, poisson };
