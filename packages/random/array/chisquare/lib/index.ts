import { type ArrayRoutine, arrayRoutine, type FloatDType } from '@numlet/base-random';
import { CHISQUARE, drawChisquare } from '@numlet/base-variates';

/** Makes an array of numbers drawn from the chi-square distribution with k degrees of freedom. */
const chisquare: ArrayRoutine<[k: number], FloatDType> = /* @__PURE__ */ arrayRoutine(CHISQUARE, {
  fill(engine, k, _, out) {
    for (let i = 0; i < out.length; i++) out[i] = drawChisquare(engine, k);
  },
});

export { chisquare as default, chisquare };
