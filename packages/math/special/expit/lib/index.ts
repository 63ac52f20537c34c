import { addonFor } from '@numlet/base-elementary';
import { elementwise, FLOATING, type Unary } from '@numlet/base-elementwise';
import { inWasm } from '@numlet/base-elementwise/internal';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { loops1 } from './generated/loops.js';
import { bytes } from './generated/wasm.js';

/** The exponential is of -|x|, so it cannot overflow. As a difference, it takes only a share of the other errors. */
function logistic(x: number): number {
  const small = Math.exp(-Math.abs(x));
  const numerator = x < 0 ? small : 1;
  return numerator - numerator * (small / (1 + small));
}

const addon = /* @__PURE__ */ addonFor(32, /* @__PURE__ */ inWasm('expit', bytes, 256));

const main = /* @__PURE__ */ elementwise<Unary<typeof FLOATING>>({
  name: 'expit',
  signatures: FLOATING,
  real: loops1(logistic),
  addon,
  shared: true,
});

/** The logistic function 1 / (1 + e^-x) of a number, or of each element of an array-like or an ndarray. */
const expit: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { expit as default, expit };
