// The norms of vectors.
import { isFloat32Array } from '@numlet/base-check';
import { type Lanes, Matrix, maxAbsOf, nativePowers, scaleFor, vectorOf } from '@numlet/base-linalg';
import { sumOfPowers as sumOfPowersFloat32 } from './generated/powers.float32.js';
import { sumOfPowers } from './powers.js';

/** A lesser sum of squares may have lost to underflow. */
const LEAST_SQUARES = 1e-280;

/** The least magnitude: NaN if there is one, and 0 for no elements. */
function leastOf(x: Matrix): number {
  let least = x.rows > 0 ? Infinity : 0;
  for (let i = 0; i < x.rows; i++) least = Math.min(least, Math.abs(x.get(i)));
  return least;
}

/** Any norm but that of power 1, with no overflow or underflow on the way. */
function scaledNorm(x: Matrix, ord: number): number {
  if (ord === 0) {
    let count = 0;
    for (let i = 0; i < x.rows; i++) count += Math.sign(Math.abs(x.get(i)));
    return count;
  }
  const leader = ord > 0 ? maxAbsOf(x) : leastOf(x);
  if (!Number.isFinite(ord) || !(leader > 0 && leader < Infinity)) return leader;
  if (ord === 2) {
    const scale = scaleFor(leader);
    return Math.sqrt(sumOfPowers(x.rows, x.data, x.stride1, x.offset, 2, scale)) / scale;
  }
  // The leading term is then 1, whatever the power.
  let sum = 0;
  for (let i = 0; i < x.rows; i++) sum += (Math.abs(x.get(i)) / leader) ** ord;
  return leader * sum ** (1 / ord);
}

/** Sets `out` to the norm of each of M lanes of N elements, and returns it. */
export function laneNorms(ord: number, M: number, N: number, x: Lanes, out: Float64Array): Float64Array {
  const { data, stride1, stride2, offset } = x;
  const isSingle = isFloat32Array(data);
  const isSum = ord === 1 || ord === 2;
  const isDone = (isSum || ord === Infinity) && nativePowers(ord, M, N, x, out);
  const sum = isSingle ? sumOfPowersFloat32 : sumOfPowers;
  for (let i = 0; isSum && !isDone && i < M; i++) out[i] = sum(N, data, stride2, offset + i * stride1, ord, 1);
  if (ord === 1 || (isDone && ord === Infinity)) return out;
  let copy: Float64Array | undefined;
  for (let i = 0, start = offset; i < M; i++, start += stride1) {
    // No square of a float32 is out of range.
    if (ord === 2 && (isSingle || (out[i] > LEAST_SQUARES && out[i] < Infinity))) {
      out[i] = Math.sqrt(out[i]);
    } else if (isSingle) {
      copy ??= new Float64Array(N);
      for (let j = 0; j < N; j++) copy[j] = data[start + j * stride2];
      out[i] = scaledNorm(vectorOf(copy), ord);
    } else {
      out[i] = scaledNorm(new Matrix(data, N, 1, stride2, 0, start), ord);
    }
  }
  return out;
}

export function vectorNorm(values: Float64Array, ord: number): number {
  return laneNorms(ord, 1, values.length, { data: values, stride1: 0, stride2: 1, offset: 0 }, new Float64Array(1))[0];
}
