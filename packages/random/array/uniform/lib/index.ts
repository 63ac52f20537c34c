import {
  type ArrayRoutine,
  arrayRoutine,
  drawUniform,
  type FloatDType,
  narrowUniform,
  UNIFORM,
} from '@numlet/base-random';

/** Makes an array of numbers drawn uniformly from [a, b). */
const uniform: ArrayRoutine<[a: number, b: number], FloatDType> = /* @__PURE__ */ arrayRoutine(UNIFORM, {
  fill(engine, a, b, out) {
    for (let i = 0; i < out.length; i++) out[i] = drawUniform(engine, a, b);
  },
  narrow: narrowUniform,
});

export { uniform as default, uniform };
