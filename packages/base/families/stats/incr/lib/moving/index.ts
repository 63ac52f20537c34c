export { nothing } from '../state.js';
export { MovingComoments } from './comoments.js';
export { MovingExtreme } from './extreme.js';
export { moving } from './factory.js';
export { MovingMoments } from './moments.js';
export { MovingSum } from './sum.js';
