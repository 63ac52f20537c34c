import { checkParameters, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { drawExponential, EXPONENTIAL } from '@numlet/base-variates';

/** Draws a number from the exponential distribution of rate lambda. */
const exponential: ScalarRoutine<[lambda: number]> = /* @__PURE__ */ scalarRoutine(EXPONENTIAL, {
  name: 'exponential',
  free: (engine) => (lambda) => {
    if (typeof lambda !== 'number') checkParameters(EXPONENTIAL, lambda, 0);
    return drawExponential(engine, lambda);
  },
  fixed: (engine, lambda) => () => drawExponential(engine, lambda),
});

export { exponential as default, exponential };
