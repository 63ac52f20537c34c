// Every factorisation works on a copy that is scaled by powers of two. That is exact, and keeps squares in range.
import { type Matrix, maxAbsOf } from './matrix.js';
import { checkFinite, type Operand } from './operands.js';
import type { Workspace } from './workspace.js';

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Not `2 ** exponent`, which some engines round. */
function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** The floor of the binary logarithm of a magnitude; -1023 below the normal numbers, and 1024 above. */
export function exponentOf(magnitude: number): number {
  bits.setFloat64(0, magnitude);
  return (bits.getUint32(0) >>> 20) - 1023;
}

/** The power of two that brings a magnitude into [1, 2), or the nearest one from 2^-1022 to 2^1022. */
export function scaleFor(magnitude: number): number {
  return powerOfTwo(Math.min(Math.max(0 - exponentOf(magnitude), -1022), 1022));
}

/** x 2^exponent, where the power alone may be out of range. */
export function shifted(x: number, exponent: number): number {
  let result = x;
  for (let rest = Math.min(Math.max(exponent, -3000), 3000), step = 0; rest !== 0; rest -= step) {
    step = Math.min(Math.max(rest, -1000), 1000);
    result *= powerOfTwo(step);
  }
  return result;
}

/** Replaces each magnitude by its scale. */
export function toScales(sums: Matrix): Matrix {
  const { data, rows, offset } = sums;
  for (let i = offset; i < offset + rows; i++) data[i] = scaleFor(data[i]);
  return sums;
}

/** The 1-norm of each column, after a check that all elements are finite. */
export function columnSums(ws: Workspace, x: Operand): Matrix {
  const sums = ws.rowSums(x.matrix.transposed());
  checkFinite(x, sums);
  return sums;
}

/** The one scale that brings the 1-norm near 1, after the same check. */
export function scaleOf(ws: Workspace, x: Operand): number {
  return scaleFor(maxAbsOf(columnSums(ws, x)));
}
