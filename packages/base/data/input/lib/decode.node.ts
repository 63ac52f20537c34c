export { decode } from './arrow-buffers.js';
