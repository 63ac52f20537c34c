export { type Arena, addon, arenaFor } from './arena.js';
export { columnLoops } from './columns.js';
export { nativeOr, plainAddon } from './compiled.js';
export { clearHeaps } from './heap.js';
export type { ColumnKernels, Floats, Points } from './kernels.js';
export { METRICS, SQEUCLIDEAN } from './measure.js';
export {
  blockOf,
  copyOf,
  floatsFor,
  matrixOver,
  ORDINARY,
  pointsIn,
  reachable,
  SLAB,
  Slabs,
  slabBytes,
} from './points.js';
export * from './reading.js';
export { type PrintOptions, printer } from './report.js';
export { selectionLoops } from './select.js';
