export { accelerate } from '../accelerate.js';
export { inWasm } from '../in-wasm.js';
export { handleOf, specOf } from '../specs.js';
