import { checkParameters, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { CHISQUARE, drawChisquare } from '@numlet/base-variates';

/** Draws a number from the chi-square distribution with k degrees of freedom. */
const chisquare: ScalarRoutine<[k: number]> = /* @__PURE__ */ scalarRoutine(CHISQUARE, {
  name: 'chisquare',
  free: (engine) => (k) => {
    if (typeof k !== 'number') checkParameters(CHISQUARE, k, 0);
    return drawChisquare(engine, k);
  },
  fixed: (engine, k) => () => drawChisquare(engine, k),
});

export { chisquare as default, chisquare };
