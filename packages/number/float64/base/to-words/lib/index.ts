import { checkInteger, checkNumber, rangeError, typeError } from '@numlet/base-check';

/** A plain array, a typed array, or anything else with a length and numbered elements. */
interface Output {
  readonly length: number;
  [index: number]: number;
}

// A DataView is big-endian on every machine.
const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function load(x: unknown): void {
  checkNumber('toWords', 'x', x);
  view.setFloat64(0, x);
}

/** Writes the high word of `x` at `offset` and the low word `stride` further on, and returns `out`. */
function assign<Out extends Output>(x: number, out: Out, stride: number, offset: number): Out {
  load(x);
  if (typeof out !== 'object' || !Number.isInteger(out?.length))
    throw typeError('toWords', 'out', 'an array-like object', out);
  checkInteger('toWords', 'stride', stride);
  checkInteger('toWords', 'offset', offset);
  const next = offset + stride;
  if (offset < 0 || next < 0) throw rangeError('toWords', 'offset', `at least ${Math.max(0, -stride)}`, offset);
  if (offset >= out.length || next >= out.length) {
    throw rangeError('toWords', 'out.length', `at least ${Math.max(offset, next) + 1}`, out.length);
  }
  // Both are read first, in case a setter of `out` comes back here.
  const low = view.getUint32(4);
  out[offset] = view.getUint32(0);
  out[next] = low;
  return out;
}

/** The high and low 32 bits of a float64, as unsigned integers. */
function main(x: number): [high: number, low: number];
/** Writes the high and low words to the first two elements of `out`, and returns it. */
function main<Out extends Output>(out: Out, x: number): Out;
function main(first: number | Output, x?: number): Output {
  if (typeof first === 'object' && x !== undefined) return assign(x, first, 1, 0);
  load(first);
  return [view.getUint32(0), view.getUint32(4)];
}

/** Splits a float64 into its high and low 32 bits. */
const toWords: typeof main & { readonly assign: typeof assign } = /* @__PURE__ */ Object.assign(main, { assign });

export { toWords as default, toWords };
