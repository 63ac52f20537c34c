export { quarterSine, zigzag } from '@numlet/base-turns';
export { arithmetic, type Operands } from './arithmetic.js';
export { CURSOR, Cursor } from './cursor.js';
export { fibonacci } from './fibonacci.js';
// A copy for each routine, so that V8 can still inline one's predicate after another has been used.
export { decide as decideAny } from './generated/decide.any.js';
export { decide as decideEvery } from './generated/decide.every.js';
export { decide as decideNone } from './generated/decide.none.js';
export { decide as decideSome } from './generated/decide.some.js';
export type { Iter, IterOptions, Source } from './iterator.js';
export { BaseIterator, checkCount, finished, lengthOf } from './iterator.js';
export type { Predicate } from './question.js';
export { running } from './running.js';
export type { AmplitudeOptions, LevelOptions, WaveOptions } from './waves.js';
export { amplitudeOf, clockOf, levels, Wave } from './waves.js';
