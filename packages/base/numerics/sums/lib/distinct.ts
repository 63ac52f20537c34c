/** The count to check for a routine that answers a zero stride in one step, and so needs no limit on N there. */
export function distinct(N: number, stride: number): number {
  return stride === 0 && Number.isInteger(N) && N > 1 ? 1 : N;
}
