import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { solve as main } from './main.js';

/** Solves A x = b, for a square A and a vector or matrix b. */
const solve = /* @__PURE__ */ accelerated(main, {}, addon);

export { solve as default, solve };
