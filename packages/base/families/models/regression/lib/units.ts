// Each column is fitted in units of its own, in which it is near 1. The change is exact, so it costs no digit.
import { type Matrix, scaleFor, vectorOf } from '@numlet/base-linalg';
import { copy, valuesOf } from './dense.js';

/** A value v becomes (v - shift) scale. */
export interface Units {
  shift: number;
  /** A power of two. */
  scale: number;
}

/** Undefined if a value is not finite. A shift needs an intercept to absorb it. */
export function unitsOf(values: Float64Array, mayShift: boolean): Units | undefined {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value > most) most = value;
    if (!(value >= least)) {
      if (Number.isNaN(value)) return;
      least = value;
    }
  }
  if (least === -Infinity || most === Infinity) return;
  // Numbers within a factor of two of each other, such as timestamps, have exact differences (Sterbenz).
  const isFar = mayShift && (most <= 2 * least || least >= 2 * most);
  const shift = isFar ? least + (most - least) / 2 : 0;
  return { shift, scale: scaleFor(Math.max(most - shift, shift - least) || Math.abs(shift) || 1) };
}

/** Brings each column to its units, in place. */
export function toUnits(x: Matrix, units: readonly Units[]): void {
  for (const [j, { shift }] of units.entries()) {
    const values = valuesOf(x, j);
    if (shift !== 0) for (let i = 0; i < values.length; i++) values[i] -= shift;
  }
  copy(x, x, vectorOf(Float64Array.from(units, ({ scale }) => scale)));
}
