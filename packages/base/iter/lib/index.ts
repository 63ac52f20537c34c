export { arithmetic, type Operands } from './arithmetic.js';
// A copy for each routine, so that V8 can still inline one's predicate after another has been used.
export { decide as decideAny } from './decide.js' with { copy: 'any' };
export { decide as decideEvery } from './decide.js' with { copy: 'every' };
export { decide as decideNone } from './decide.js' with { copy: 'none' };
export { decide as decideSome } from './decide.js' with { copy: 'some' };
export { fibonacci } from './fibonacci.js';
export type { Iter, IterOptions, Source } from './iterator.js';
export { BaseIterator, CURSOR, Cursor, checkCount, finished, lengthOf } from './iterator.js';
export type { Predicate } from './question.js';
export { running } from './running.js';
export type { AmplitudeOptions, LevelOptions, WaveOptions } from './waves.js';
export { amplitudeOf, clockOf, levels, quarterSine, Wave, zigzag } from './waves.js';
