import { type ArrayRoutine, arrayRoutine, type FloatDType, fillNormal, NORMAL } from '@numlet/base-random';

/** Makes an array of numbers drawn from the normal distribution of mean mu and standard deviation sigma. */
const normal: ArrayRoutine<[mu: number, sigma: number], FloatDType> = /* @__PURE__ */ arrayRoutine(NORMAL, {
  fill: fillNormal,
});

export { normal as default, normal };
