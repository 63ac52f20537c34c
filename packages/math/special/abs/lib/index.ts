import { ARITHMETIC, elementwise, type Unary } from '@numlet/base-elementwise';
import { type Accelerated, Addon, accelerated } from '@numlet/base-native';
import { complex } from './complex.js';
import { loops1 } from './generated/loops.js';

const addon = /* @__PURE__ */ new Addon(import.meta, '@numlet/math-special-abs', 256);

const SIGNATURES = { ...ARITHMETIC, complex: 'float64' } as const;

const main = /* @__PURE__ */ elementwise<Unary<typeof SIGNATURES>>({
  name: 'abs',
  signatures: SIGNATURES,
  real: loops1(Math.abs),
  complex: { loop: () => complex },
  addon,
});

/** The absolute value of a number, or of each element of an array-like or an ndarray. */
const abs: typeof main & Accelerated = /* @__PURE__ */ accelerated(main, {}, addon);

export { abs as default, abs };
