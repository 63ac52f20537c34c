export { apartFrom, copyOf, copyView, isPacked, packedAs } from './copy.js';
export { bitsOf, ELEMENTS, MAX_LENGTH } from './elements.js';
export { filled } from './full.js';
export type { Joiner, Joint } from './join.js';
export { joiner } from './join.js';
