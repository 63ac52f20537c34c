import { checkParameters, drawNormal, NORMAL, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';

/** Draws a number from the normal distribution of mean mu and standard deviation sigma. */
const normal: ScalarRoutine<[mu: number, sigma: number]> = /* @__PURE__ */ scalarRoutine(NORMAL, {
  name: 'normal',
  free: (engine) => (mu, sigma) => {
    if (typeof mu !== 'number' || typeof sigma !== 'number') checkParameters(NORMAL, mu, sigma);
    return drawNormal(engine, mu, sigma);
  },
  fixed: (engine, mu, sigma) => () => drawNormal(engine, mu, sigma),
});

export { normal as default, normal };
