// jax-js on its WebAssembly back end, in float64. Its inputs stay in its own memory, so it copies only the result.
import { defaultDevice, numpy as jnp } from '@jax-js/jax';

defaultDevice('wasm');

export { jit } from '@jax-js/jax';
export { jnp };

export const held = (values: Float64Array, shape: number[] = [values.length]): jnp.Array =>
  jnp.array(values, { shape, dtype: jnp.float64 });

/** One number of a result. Reading it also frees it. */
export const elementOf = (result: jnp.Array, index: number): number => result.dataSync()[index];
