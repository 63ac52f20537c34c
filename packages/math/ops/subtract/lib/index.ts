import { accelerated } from '@numlet/base-native';
import { addon, main } from './main.js';

/** The difference `x - y` of scalars, array-likes or ndarrays, element by element and with broadcasting. */
const subtract = /* @__PURE__ */ accelerated(main, {}, addon);

export { subtract as default, subtract };
