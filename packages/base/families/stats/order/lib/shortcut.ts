// One linear quantile of a flat array, with no views: they cost more than selection in a hundred elements does.
import { isFloat64Array } from '@numlet/base-check';
import { addon } from './addon.js';
import { LINEAR } from './position.js';
import { quantileLanes } from './quantile-lanes.js';

const KEPT = 4096;

/** A call takes this while it fills it, as a getter on a plain array may make another. */
let spare: Float64Array | undefined;

const probability = /* @__PURE__ */ new Float64Array(1);
const result = { data: /* @__PURE__ */ new Float64Array(1), stride1: 1, stride2: 1, offset: 0 };

function select(N: number, data: Float64Array, p: number, skipNaN: boolean): number {
  const found = addon.pick(N)?.quantile?.(N, p, +skipNaN, data, 1, 0);
  if (typeof found === 'number') return found;
  probability[0] = p;
  quantileLanes(
    addon,
    1,
    N,
    { data, stride1: N, stride2: 1, offset: 0 },
    { p: probability, method: LINEAR, skipNaN },
    result,
  );
  return result.data[0];
}

function copyNumbers(x: readonly unknown[], N: number, copy: Float64Array): boolean {
  let i = 0;
  for (; i + 4 <= N; i += 4) {
    const a = x[i];
    const b = x[i + 1];
    const c = x[i + 2];
    const d = x[i + 3];
    if (typeof a !== 'number' || typeof b !== 'number' || typeof c !== 'number' || typeof d !== 'number') return false;
    copy[i] = a;
    copy[i + 1] = b;
    copy[i + 2] = c;
    copy[i + 3] = d;
  }
  for (; i < N; i++) {
    const value = x[i];
    if (typeof value !== 'number') return false;
    copy[i] = value;
  }
  return true;
}

/** Undefined, unless `x` is a Float64Array or a plain array of numbers. */
export function quantileOfList(x: unknown, p: number, skipNaN: boolean): number | undefined {
  if (!Array.isArray(x)) return isFloat64Array(x) ? select(x.length, x, p, skipNaN) : undefined;
  if (typeof x[0] !== 'number') return;
  const N = x.length;
  const kept = spare ?? new Float64Array(KEPT);
  const copy = N > KEPT ? new Float64Array(N) : kept;
  spare = undefined;
  const isNumbers = copyNumbers(x, N, copy);
  spare = kept;
  return isNumbers ? select(N, copy, p, skipNaN) : undefined;
}
