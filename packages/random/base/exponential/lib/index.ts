import { type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';
import { drawExponential, EXPONENTIAL } from '@numlet/base-variates';

/** Draws a number from the exponential distribution of rate lambda. */
const exponential: ScalarRoutine<[lambda: number]> = /* @__PURE__ */ scalarRoutine(EXPONENTIAL, {
  name: 'exponential',
  free:
    (engine) =>
    (lambda, options: unknown = undefined) => {
      if (typeof lambda !== 'number') lambda = parameterOf(EXPONENTIAL.routine, EXPONENTIAL.parameters[0], lambda);
      if (options !== undefined) refuseSeeding(EXPONENTIAL.routine, options);
      return drawExponential(engine, lambda);
    },
  fixed: (engine, lambda) => () => drawExponential(engine, lambda),
});

export { exponential as default, exponential };
