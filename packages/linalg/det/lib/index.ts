import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { log, det as main } from './main.js';

export type { LogDeterminant } from './main.js';

/** The determinant of a square matrix. */
const det = /* @__PURE__ */ accelerated(main, { log }, addon);

export { det as default, det };
