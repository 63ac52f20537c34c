import { DISCRETE_UNIFORM, drawDiscreteUniform, type ScalarRoutine, scalarRoutine } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';

/** Draws an integer from a to b inclusive, each equally likely. */
const discreteUniform: ScalarRoutine<[a: number, b: number]> = /* @__PURE__ */ scalarRoutine(DISCRETE_UNIFORM, {
  name: 'discrete-uniform',
  free:
    (engine) =>
    (a, b, options: unknown = undefined) => {
      if (typeof a !== 'number') a = parameterOf(DISCRETE_UNIFORM.routine, DISCRETE_UNIFORM.parameters[0], a);
      if (typeof b !== 'number') b = parameterOf(DISCRETE_UNIFORM.routine, DISCRETE_UNIFORM.parameters[1], b);
      if (options !== undefined) refuseSeeding(DISCRETE_UNIFORM.routine, options);
      return drawDiscreteUniform(engine, a, b);
    },
  fixed: (engine, a, b) => () => drawDiscreteUniform(engine, a, b),
});

export { discreteUniform as default, discreteUniform };
