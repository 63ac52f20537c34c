/** A part of a complex infinity, reduced to 1 if it is infinite and otherwise to 0, with its sign. NaN gives 0. */
export function direction(part: number): number {
  return Number.isFinite(part) ? 0 * part : Math.sign(part) || 0;
}
