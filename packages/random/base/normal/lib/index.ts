import { drawNormal, NORMAL, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';

/** Draws a number from the normal distribution of mean mu and standard deviation sigma. */
const normal: ScalarRoutine<[mu: number, sigma: number]> = /* @__PURE__ */ scalarRoutine(NORMAL, {
  name: 'normal',
  free:
    (engine) =>
    (mu, sigma, options: unknown = undefined) => {
      if (typeof mu !== 'number') mu = parameterOf(NORMAL.routine, NORMAL.parameters[0], mu);
      if (typeof sigma !== 'number') sigma = parameterOf(NORMAL.routine, NORMAL.parameters[1], sigma);
      if (options !== undefined) refuseSeeding(NORMAL.routine, options);
      return drawNormal(engine, mu, sigma);
    },
  fixed: (engine, mu, sigma) => () => drawNormal(engine, mu, sigma),
});

export { normal as default, normal };
