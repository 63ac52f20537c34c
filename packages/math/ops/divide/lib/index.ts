import { accelerated } from '@numlet/base-native';
import { addon, main } from './main.js';

/** The quotient `x / y` of scalars, array-likes or ndarrays, element by element and with broadcasting. */
const divide = /* @__PURE__ */ accelerated(main, {}, addon);

export { divide as default, divide };
