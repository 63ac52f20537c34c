import { type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';
import { BERNOULLI, drawBernoulli } from '@numlet/base-variates';

/** Draws 1 with probability p, and otherwise 0. */
const bernoulli: ScalarRoutine<[p: number]> = /* @__PURE__ */ scalarRoutine(BERNOULLI, {
  name: 'bernoulli',
  free:
    (engine) =>
    (p, options: unknown = undefined) => {
      if (typeof p !== 'number') p = parameterOf(BERNOULLI.routine, BERNOULLI.parameters[0], p);
      if (options !== undefined) refuseSeeding(BERNOULLI.routine, options);
      return drawBernoulli(engine, p);
    },
  fixed: (engine, p) => () => drawBernoulli(engine, p),
});

export { bernoulli as default, bernoulli };
