export { Addon } from '#host';
export { accelerated } from './accelerated.js';
export { setBackend, setThreads, status } from './control.js';
export type { Accelerated, Backend, Kernel, Status } from './types.js';
