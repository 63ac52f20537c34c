import type { Operand } from '@numlet/base-traverse';

/** Dimensions as a set: bit d stands for dimension d. */
export type DimSet = number;

export const ALL_DIMS: DimSet = -1;

/** Marks an operand after the first as a further output. Outputs must not overlap each other. */
export function written<T extends Operand>(output: T): T {
  output.written = true;
  return output;
}
