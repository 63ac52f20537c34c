import { accelerated } from '@numlet/base-native';
import { addon, main } from './main.js';

/** The sum `x + y` of scalars, array-likes or ndarrays, element by element and with broadcasting. */
const add = /* @__PURE__ */ accelerated(main, {}, addon);

export { add as default, add };
