export { Addon, accelerated } from './addon.js';
export { setBackend, setThreads, status } from './control.js';
export type { Accelerated, Backend, Status } from './types.js';
