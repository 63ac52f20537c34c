import { checkInteger } from '@numlet/base-check';

// A DataView is big-endian on every machine.
const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The float64 with these high and low 32 bits. Each word is taken modulo 2^32, so it may be signed. */
function fromWords(high: number, low: number): number {
  checkInteger('fromWords', 'high', high);
  checkInteger('fromWords', 'low', low);
  view.setUint32(0, high);
  view.setUint32(4, low);
  return view.getFloat64(0);
}

export { fromWords as default, fromWords };
