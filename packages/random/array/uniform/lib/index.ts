import { type Accelerated, accelerated } from '@numlet/base-native';
import { type ArrayRoutine, arrayRoutine, type FloatDType, narrowUniform, UNIFORM } from '@numlet/base-random';
import { addon, fillUniform } from '@numlet/base-random-fill';

type Uniform = ArrayRoutine<[a: number, b: number], FloatDType>;

const routine: Uniform = /* @__PURE__ */ arrayRoutine(UNIFORM, { fill: fillUniform, narrow: narrowUniform });

/** Makes an array of numbers drawn uniformly from [a, b). */
const uniform: Uniform & Accelerated = /* @__PURE__ */ accelerated(routine, {}, addon);

export { uniform as default, uniform };
