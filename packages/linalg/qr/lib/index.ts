import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { qr as main } from './main.js';

export type { QR } from './main.js';

/** The reduced QR factors of a matrix. */
const qr = /* @__PURE__ */ accelerated(main, {}, addon);

export { qr as default, qr };
