import { accelerated } from '@numlet/base-native';
import { addon } from '@numlet/base-sampled';
import { linear as main } from './main.js';

/** The function that joins some points with straight lines. */
const linear = /* @__PURE__ */ accelerated(main, {}, addon);

export { linear as default, linear };
