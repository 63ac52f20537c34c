export { isSource, Reader } from '../reader.js';
