import { arithmetic, type Iter, type Operands } from '@numlet/base-iter';

/** Divides sources of numbers, value by value. A number repeats for ever, and the shortest source ends the result. */
function iterDivide(...operands: Operands): Iter<number> {
  return arithmetic('iterDivide', '/', operands);
}

export { iterDivide as default, iterDivide };
