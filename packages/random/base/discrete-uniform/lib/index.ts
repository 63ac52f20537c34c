import {
  checkParameters,
  DISCRETE_UNIFORM,
  drawDiscreteUniform,
  type ScalarRoutine,
  scalarRoutine,
} from '@numlet/base-random';

/** Draws an integer from a to b inclusive, each equally likely. */
const discreteUniform: ScalarRoutine<[a: number, b: number]> = /* @__PURE__ */ scalarRoutine(DISCRETE_UNIFORM, {
  name: 'discrete-uniform',
  free: (engine) => (a, b) => {
    if (typeof a !== 'number' || typeof b !== 'number') checkParameters(DISCRETE_UNIFORM, a, b);
    return drawDiscreteUniform(engine, a, b);
  },
  fixed: (engine, a, b) => () => drawDiscreteUniform(engine, a, b),
});

export { discreteUniform as default, discreteUniform };
