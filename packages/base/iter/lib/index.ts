export { arithmetic, type Operands } from './arithmetic.js';
export { fibonacci } from './fibonacci.js';
export type { Iter, IterOptions, Source } from './iterator.js';
export { BaseIterator, CURSOR, Cursor, checkCount, finished, lengthOf } from './iterator.js';
export { decide, type Predicate, running } from './logic.js';
export type { AmplitudeOptions, LevelOptions, WaveOptions } from './waves.js';
export { amplitudeOf, clockOf, levels, quarterSine, Wave, zigzag } from './waves.js';
