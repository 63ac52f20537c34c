export { accelerate } from '../accelerate.js';
export { inWasm, inWasmAsFloat64 } from '../in-wasm.js';
export { handleOf, specOf } from '../specs.js';
