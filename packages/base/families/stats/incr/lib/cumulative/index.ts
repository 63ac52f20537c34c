export { nothing } from '../state.js';
export { Comoments } from './comoments.js';
export { Extreme } from './extreme.js';
export { cumulative } from './factory.js';
export { Moments } from './moments.js';
export { Sum } from './sum.js';
