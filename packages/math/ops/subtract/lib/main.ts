import { type Binary, type BinaryKernels, binary } from '@numlet/base-binary';
import { Addon } from '@numlet/base-native';
import { real as int32 } from './real.js' with { copy: 'int32' };
import { real as float32 } from './real.js' with { copy: 'float32' };
import { real as float64 } from './real.js';

export const addon = /* @__PURE__ */ new Addon<BinaryKernels>(import.meta, '@numlet/math-ops-subtract', 192);

export const main: Binary = /* @__PURE__ */ binary({
  name: 'subtract',
  scalar: (x, y) => x - y,
  float64,
  float32,
  int32,
  identity: 0,
  addon,
});
