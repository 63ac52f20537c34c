import { checkInteger, rangeError } from '@numlet/base-check';
import type { Distribution } from './distribution.js';
import type { Engine } from './engine.js';
import { checkProgress } from './internal/index.js';
import { WORDS } from './state.js';

function checkBound(name: string, value: number): void {
  checkInteger('discreteUniform', name, value);
  if (!Number.isSafeInteger(value)) throw rangeError('discreteUniform', name, 'below 2^53 in magnitude', value);
}

export const DISCRETE_UNIFORM: Distribution = {
  routine: 'discreteUniform',
  parameters: ['a', 'b'],
  words: true,
  check(a, b) {
    checkBound('a', a);
    checkBound('b', b);
    if (a > b) throw rangeError('discreteUniform', 'b', `at least a=${a}`, b);
  },
};

/**
 * An integer in [0, n), for n up to 2^32: the high word of a random word times n. The low word is kept to a range whose
 * length is a multiple of n, so that each result has the same number of words.
 */
function below(engine: Engine, n: number): number {
  for (let rejections = 0; ; checkProgress(++rejections)) {
    const word = engine.word();
    const low = Math.imul(word, n) >>> 0;
    // The product is rounded, but by far less than the half that is added.
    if (low <= WORDS - n || low < WORDS - (WORDS % n)) return ((word * n - low) / WORDS + 0.5) >>> 0;
  }
}

/** For more than 2^32 values. Every sum that is accepted is exact, even where b - a is not. */
function wide(engine: Engine, a: number, b: number): number {
  const blocks = Math.floor((b - a) / WORDS) + 1;
  for (let rejections = 0; ; checkProgress(++rejections)) {
    const x = a + below(engine, blocks) * WORDS + engine.word();
    if (x <= b) return x;
  }
}

export function drawDiscreteUniform(engine: Engine, a: number, b: number): number {
  if (!(Number.isSafeInteger(a) && Number.isSafeInteger(b) && a <= b)) return NaN;
  return b - a < WORDS ? a + below(engine, b - a + 1) : wide(engine, a, b);
}
