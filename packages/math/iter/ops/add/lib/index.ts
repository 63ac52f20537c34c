import { arithmetic, type Iter, type Operands } from '@numlet/base-iter';

/** Adds sources of numbers, value by value. A number repeats for ever, and the shortest source ends the result. */
function iterAdd(...operands: Operands): Iter<number> {
  return arithmetic('iterAdd', '+', operands);
}

export { iterAdd as default, iterAdd };
