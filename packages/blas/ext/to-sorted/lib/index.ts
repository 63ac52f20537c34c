import { accelerated } from '@numlet/base-native';
import { addon } from '@numlet/base-order';
import { assign, toSorted } from './main.js';

/** A copy that is sorted along `dims`, by default all. */
const routine = /* @__PURE__ */ accelerated(toSorted, { assign }, addon);

export { routine as default, routine as toSorted };
