import { typeError } from '@numlet/base-check';
import { type ArrayRoutine, arrayRoutine, type Distribution, type RealDType } from '@numlet/base-random';

const isProbability = (p: number): boolean => p >= 0 && p <= 1;

const BERNOULLI: Distribution = {
  routine: 'bernoulli',
  parameters: ['p'],
  check(p) {
    if (!isProbability(p)) throw typeError('bernoulli', 'p', 'a probability', p);
  },
};

/** Makes an array whose elements are 1 with probability p, and otherwise 0. */
const bernoulli: ArrayRoutine<[p: number], RealDType> = /* @__PURE__ */ arrayRoutine(BERNOULLI, {
  fill(engine, p, _, out) {
    if (!isProbability(p)) out.fill(NaN);
    else for (let i = 0; i < out.length; i++) out[i] = +(engine.unit() < p);
  },
  support: () => [0, 1],
});

export { bernoulli as default, bernoulli };
