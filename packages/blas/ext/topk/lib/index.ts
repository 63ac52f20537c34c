import { accelerated } from '@numlet/base-native';
import { plainAddon } from '@numlet/base-similarity';
import { topk as main } from './main.js';

export type { Top, TopkOptions } from './main.js';

/** The k largest or smallest elements along `dim`, by default the last, with their positions. */
const topk = /* @__PURE__ */ accelerated(main, {}, plainAddon);

export { topk as default, topk };
