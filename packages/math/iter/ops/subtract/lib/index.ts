import { arithmetic, type Iter, type Operands } from '@numlet/base-iter';

/** Subtracts sources of numbers, value by value. A number repeats for ever, and the shortest source ends the result. */
function iterSubtract(...operands: Operands): Iter<number> {
  return arithmetic('iterSubtract', '-', operands);
}

export { iterSubtract as default, iterSubtract };
