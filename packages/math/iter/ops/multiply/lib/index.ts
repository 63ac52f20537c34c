import { arithmetic, type Iter, type Operands } from '@numlet/base-iter';

/** Multiplies sources of numbers, value by value. A number repeats for ever, and the shortest source ends the result. */
function iterMultiply(...operands: Operands): Iter<number> {
  return arithmetic('iterMultiply', '*', operands);
}

export { iterMultiply as default, iterMultiply };
