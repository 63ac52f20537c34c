// Complex arithmetic. A real operand is not given an imaginary part of 0, which would turn infinities to NaN and lose
// the sign of zeros.
import { byRuns, type Run } from './runs.js';
import type { ComplexRule, Loop, Part } from './spec.js';

const isReal = (block: Part): boolean => block.storage === 'float64';

/** The real parts of a block, or with k = 1 the imaginary ones. A real block stands for both. */
function part(block: Part, k: number): Part {
  if (isReal(block)) return block;
  const { data, stride1, stride2, offset } = block;
  return { storage: 'float64', data, stride1: 2 * stride1, stride2: 2 * stride2, offset: 2 * offset + k };
}

/** The imaginary parts of a block: `zero` if it is real. */
function imaginary(block: Part, zero: number): Part {
  return isReal(block)
    ? { storage: 'float64', data: Float64Array.of(zero), stride1: 0, stride2: 0, offset: 0 }
    : part(block, 1);
}

/** For a sum or a difference. `identity` is the zero that, as y, changes no x. */
export function byParts(identity: number): ComplexRule {
  return {
    loop: (real) => (M, N, out, x, y) => {
      real(M, N, part(out, 0), part(x, 0), part(y, 0), x);
      real(M, N, part(out, 1), imaginary(x, -0), imaginary(y, identity), x);
    },
  };
}

/** For a product or a quotient. `run` takes two complex operands, and finds each imaginary part after the real one. */
export function withRealFactor(run: Run, widensX = false): ComplexRule {
  const whole = byRuns(run);
  return {
    widensX,
    loop: (real) => (M, N, out, x, y) => {
      if (x.storage === y.storage) whole(M, N, part(out, 0), part(x, 0), part(y, 0), x);
      else for (const k of [0, 1]) real(M, N, part(out, k), part(x, k), part(y, k), x);
    },
  };
}

/** For a choice between two inputs, by a condition that comes before them. */
export const CHOOSING_PARTS: ComplexRule = {
  loop: (real) => (M, N, out, condition, x, y) => {
    real(M, N, part(out, 0), condition, part(x, 0), part(y, 0));
    real(M, N, part(out, 1), condition, imaginary(x, 0), imaginary(y, 0));
  },
};

/** For a predicate that holds if it does for the real parts and the imaginary ones: for `both`, or for `either`. */
export function testingParts(needed: 'both' | 'either'): ComplexRule {
  return {
    loop:
      (real) =>
      (M, N, out, x, y = x) => {
        const second = new Uint8Array(M * N);
        const { data, stride1, stride2, offset } = out;
        const dense: Part = { storage: 'bool', data: second, stride1: N, stride2: 1, offset: 0 };
        real(M, N, dense, imaginary(x, 0), imaginary(y, 0), x);
        real(M, N, out, part(x, 0), part(y, 0), x);
        const least = needed === 'both' ? 2 : 1;
        for (let i = 0; i < M; i++) {
          for (let j = 0, k = offset + i * stride1; j < N; j++, k += stride2) {
            data[k] = +(data[k] + second[i * N + j] >= least);
          }
        }
      },
  };
}

/** For a real function of one complex number, from a loop that takes its real and its imaginary part. */
export function ofParts(loop: Loop): ComplexRule {
  return { loop: () => (M, N, out, x) => loop(M, N, out, part(x, 0), imaginary(x, 0), x) };
}

/** For a function that keeps the real part, and changes the imaginary one by a loop of its own. */
export function changingImaginary(loop: Loop): ComplexRule {
  return {
    loop: (real) => (M, N, out, x) => {
      real(M, N, part(out, 0), part(x, 0), x, x);
      loop(M, N, part(out, 1), imaginary(x, 0), x, x);
    },
  };
}
