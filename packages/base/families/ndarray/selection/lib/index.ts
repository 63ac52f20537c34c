export { addon } from './addon.js';
export { compressInto, countBytes, countOf, maskOf, positionsOf } from './mask.js';
export { indicesOf, replaced, takeInto } from './take.js';
