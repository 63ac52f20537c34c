export { type ArrayRoutine, arrayRoutine, type FloatDType, type RealDType } from './array.js';
export { DISCRETE_UNIFORM, drawDiscreteUniform } from './discrete.js';
export { checkParameters, type Distribution } from './distribution.js';
export { type Engine, engineOf, named, type PrngOptions, type RanduOptions, Xoshiro } from './engine.js';
export { drawNormal, fillNormal, NORMAL } from './normal.js';
export { type AbsentFor, type Named, nameProperties, type Seeded, stateProperties } from './properties.js';
export { type ScalarRoutine, scalarRoutine } from './scalar.js';
export { drawUniform, narrowUniform, UNIFORM } from './uniform.js';
