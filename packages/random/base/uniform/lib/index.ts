import { checkParameters, drawUniform, type ScalarRoutine, scalarRoutine, UNIFORM } from '@numlet/base-random';

/** Draws a number uniformly from [a, b). */
const uniform: ScalarRoutine<[a: number, b: number]> = /* @__PURE__ */ scalarRoutine(UNIFORM, {
  name: 'uniform',
  free: (engine) => (a, b) => {
    if (typeof a !== 'number' || typeof b !== 'number') checkParameters(UNIFORM, a, b);
    return drawUniform(engine, a, b);
  },
  fixed: (engine, a, b) => () => drawUniform(engine, a, b),
});

export { uniform as default, uniform };
