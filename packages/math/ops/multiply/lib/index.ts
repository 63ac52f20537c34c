import { accelerated } from '@numlet/base-native';
import { addon, main } from './main.js';

/** The product `x * y` of scalars, array-likes or ndarrays, element by element and with broadcasting. */
const multiply = /* @__PURE__ */ accelerated(main, {}, addon);

export { multiply as default, multiply };
