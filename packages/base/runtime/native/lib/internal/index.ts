export { hasWasm } from '../probe.js';
