import { type Accelerated, accelerated } from '@numlet/base-native';
import { type ArrayRoutine, arrayRoutine, type FloatDType, NORMAL } from '@numlet/base-random';
import { addon, fillNormal } from '@numlet/base-random-fill';

type Normal = ArrayRoutine<[mu: number, sigma: number], FloatDType>;

const routine: Normal = /* @__PURE__ */ arrayRoutine(NORMAL, { fill: fillNormal });

/** Makes an array of numbers drawn from the normal distribution of mean mu and standard deviation sigma. */
const normal: Normal & Accelerated = /* @__PURE__ */ accelerated(routine, {}, addon);

export { normal as default, normal };
