import { accelerated } from '@numlet/base-native';
import { addon } from '@numlet/base-sampled';
import { pchip as main } from './main.js';

/** The smooth function through some points that keeps their shape. */
const pchip = /* @__PURE__ */ accelerated(main, {}, addon);

export { pchip as default, pchip };
