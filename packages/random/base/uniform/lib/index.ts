import { drawUniform, type ScalarRoutine, scalarRoutine, UNIFORM } from '@numlet/base-random';
import { parameterOf, refuseSeeding } from '@numlet/base-random/internal';

/** Draws a number uniformly from [a, b). */
const uniform: ScalarRoutine<[a: number, b: number]> = /* @__PURE__ */ scalarRoutine(UNIFORM, {
  name: 'uniform',
  free:
    (engine) =>
    (a, b, options: unknown = undefined) => {
      if (typeof a !== 'number') a = parameterOf(UNIFORM.routine, UNIFORM.parameters[0], a);
      if (typeof b !== 'number') b = parameterOf(UNIFORM.routine, UNIFORM.parameters[1], b);
      if (options !== undefined) refuseSeeding(UNIFORM.routine, options);
      return drawUniform(engine, a, b);
    },
  fixed: (engine, a, b) => () => drawUniform(engine, a, b),
});

export { uniform as default, uniform };
