import { type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';
import { CHISQUARE, drawChisquare } from '@numlet/base-variates';

/** Draws a number from the chi-square distribution with k degrees of freedom. */
const chisquare: ScalarRoutine<[k: number]> = /* @__PURE__ */ scalarRoutine(CHISQUARE, {
  name: 'chisquare',
  free:
    (engine) =>
    (k, options: unknown = undefined) => {
      if (typeof k !== 'number') k = parameterOf(CHISQUARE.routine, CHISQUARE.parameters[0], k);
      if (options !== undefined) refuseSeeding(CHISQUARE.routine, options);
      return drawChisquare(engine, k);
    },
  fixed: (engine, k) => () => drawChisquare(engine, k),
});

export { chisquare as default, chisquare };
