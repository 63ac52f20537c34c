import { accelerated } from '@numlet/base-native';
import { addon } from './loops.js';
import { assign, includes as main } from './main.js';

/** Whether an ndarray holds a value, along any of its dimensions. */
const includes = /* @__PURE__ */ accelerated(main, { assign }, addon);

export { includes as default, includes };
