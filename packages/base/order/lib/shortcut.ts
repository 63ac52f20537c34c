// One quantile of a flat array, with no views: they cost more than selection in a hundred elements does.
import { LINEAR } from './position.js';
import { quantileLanes } from './quantile-lanes.js';

const KEPT = 4096;

/** What a call needs. It takes this while it runs, as a getter on a plain array may make another. */
let spare: { copy: Float64Array; p: Float64Array; result: Float64Array } | undefined;

function copyNumbers(x: readonly unknown[], N: number, copy: Float64Array): boolean {
  for (let i = 0; i < N; i++) {
    const value = x[i];
    if (typeof value !== 'number') return false;
    copy[i] = value;
  }
  return true;
}

/** The linear quantile, or undefined if an element is not a number. */
export function quantileOfList(x: readonly unknown[] | Float64Array, p: number, skipNaN: boolean): number | undefined {
  const N = x.length;
  const isPlain = Array.isArray(x);
  if (isPlain && typeof x[0] !== 'number') return;
  const room = spare ?? { copy: new Float64Array(KEPT), p: new Float64Array(1), result: new Float64Array(1) };
  spare = undefined;
  const data = !isPlain ? (x as Float64Array) : N > KEPT ? new Float64Array(N) : room.copy;
  const isNumbers = !isPlain || copyNumbers(x, N, data);
  if (isNumbers) {
    room.p[0] = p;
    const out = { data: room.result, stride1: 1, stride2: 1, offset: 0 };
    quantileLanes(1, N, { data, stride1: N, stride2: 1, offset: 0 }, { p: room.p, method: LINEAR, skipNaN }, out);
  }
  spare = room;
  return isNumbers ? room.result[0] : undefined;
}
