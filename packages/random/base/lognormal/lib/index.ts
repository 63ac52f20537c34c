import { type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';
import { drawLognormal, LOGNORMAL } from '@numlet/base-variates';

/** Draws a number from the lognormal distribution, whose logarithm has mean mu and standard deviation sigma. */
const lognormal: ScalarRoutine<[mu: number, sigma: number]> = /* @__PURE__ */ scalarRoutine(LOGNORMAL, {
  name: 'lognormal',
  free:
    (engine) =>
    (mu, sigma, options: unknown = undefined) => {
      if (typeof mu !== 'number') mu = parameterOf(LOGNORMAL.routine, LOGNORMAL.parameters[0], mu);
      if (typeof sigma !== 'number') sigma = parameterOf(LOGNORMAL.routine, LOGNORMAL.parameters[1], sigma);
      if (options !== undefined) refuseSeeding(LOGNORMAL.routine, options);
      return drawLognormal(engine, mu, sigma);
    },
  fixed: (engine, mu, sigma) => () => drawLognormal(engine, mu, sigma),
});

export { lognormal as default, lognormal };
