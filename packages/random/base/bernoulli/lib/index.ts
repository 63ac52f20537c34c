import { checkParameters, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { BERNOULLI, drawBernoulli } from '@numlet/base-variates';

/** Draws 1 with probability p, and otherwise 0. */
const bernoulli: ScalarRoutine<[p: number]> = /* @__PURE__ */ scalarRoutine(BERNOULLI, {
  name: 'bernoulli',
  free: (engine) => (p) => {
    if (typeof p !== 'number') checkParameters(BERNOULLI, p, 0);
    return drawBernoulli(engine, p);
  },
  fixed: (engine, p) => () => drawBernoulli(engine, p),
});

export { bernoulli as default, bernoulli };
