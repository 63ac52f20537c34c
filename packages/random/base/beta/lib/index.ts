import { type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';
import { BETA, drawBeta } from '@numlet/base-variates';

/** Draws a number from the beta distribution of shapes alpha and beta. */
const beta: ScalarRoutine<[alpha: number, beta: number]> = /* @__PURE__ */ scalarRoutine(BETA, {
  name: 'beta',
  free:
    (engine) =>
    (a, b, options: unknown = undefined) => {
      if (typeof a !== 'number') a = parameterOf(BETA.routine, BETA.parameters[0], a);
      if (typeof b !== 'number') b = parameterOf(BETA.routine, BETA.parameters[1], b);
      if (options !== undefined) refuseSeeding(BETA.routine, options);
      return drawBeta(engine, a, b);
    },
  fixed: (engine, a, b) => () => drawBeta(engine, a, b),
});

export { beta as default, beta };
