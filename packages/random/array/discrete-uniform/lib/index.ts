import {
  type ArrayRoutine,
  arrayRoutine,
  DISCRETE_UNIFORM,
  drawDiscreteUniform,
  type RealDType,
} from '@numlet/base-random';

/** Makes an array of integers drawn from a to b inclusive, each equally likely. */
const discreteUniform: ArrayRoutine<[a: number, b: number], RealDType> = /* @__PURE__ */ arrayRoutine(
  DISCRETE_UNIFORM,
  {
    fill(engine, a, b, out) {
      for (let i = 0; i < out.length; i++) out[i] = drawDiscreteUniform(engine, a, b);
    },
    support: (a, b) => [a, b],
  },
);

export { discreteUniform as default, discreteUniform };
