import { addon } from '@numlet/base-cusum';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { assign, cusum as main } from './main.js';

/** The compensated running sums along `dims`, by default all. */
const cusum: typeof main & { assign: typeof assign } & Accelerated = /* @__PURE__ */ accelerated(
  main,
  { assign },
  addon,
);

export { cusum as default, cusum };
