import { checkParameters, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { drawLognormal, LOGNORMAL } from '@numlet/base-variates';

/** Draws a number from the lognormal distribution, whose logarithm has mean mu and standard deviation sigma. */
const lognormal: ScalarRoutine<[mu: number, sigma: number]> = /* @__PURE__ */ scalarRoutine(LOGNORMAL, {
  name: 'lognormal',
  free: (engine) => (mu, sigma) => {
    if (typeof mu !== 'number' || typeof sigma !== 'number') checkParameters(LOGNORMAL, mu, sigma);
    return drawLognormal(engine, mu, sigma);
  },
  fixed: (engine, mu, sigma) => () => drawLognormal(engine, mu, sigma),
});

export { lognormal as default, lognormal };
