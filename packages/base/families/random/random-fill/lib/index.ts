import { Addon } from '@numlet/base-native';
import { drawUniform, type Engine, fillNormal as fillNormalInJs, Xoshiro } from '@numlet/base-random';

type Name = 'uniform' | 'normal' | 'exponential' | 'gamma';
type Fill = (N: number, a: number, b: number, ...vectors: [Uint8Array, 1, 0, Float64Array, 1, 0]) => void;

export const addon = /* @__PURE__ */ new Addon<Record<Name, Fill>>(import.meta, '@numlet/base-random-fill', 48);

/** The generator's four words, on their way to a kernel and back. */
const bytes = /* @__PURE__ */ new Uint8Array(16);
let words: Uint32Array | undefined;

/** Whether a kernel has done the work. None can for a user's generator. */
export function filled(name: Name, engine: Engine, a: number, b: number, out: Float64Array): boolean {
  const kernels = addon.pick(out.length);
  if (!kernels || !(engine instanceof Xoshiro)) return false;
  const { state } = engine;
  words ??= new Uint32Array(bytes.buffer);
  for (let i = 0; i < 4; i++) words[i] = state[i + 1];
  kernels[name](out.length, a, b, bytes, 1, 0, out, 1, 0);
  for (let i = 0; i < 4; i++) state[i + 1] = words[i];
  return true;
}

export function fillUniform(engine: Engine, a: number, b: number, out: Float64Array): void {
  if (filled('uniform', engine, a, b, out)) return;
  for (let i = 0; i < out.length; i++) out[i] = drawUniform(engine, a, b);
}

export function fillNormal(engine: Engine, mu: number, sigma: number, out: Float64Array): void {
  if (filled('normal', engine, mu, sigma, out)) return;
  fillNormalInJs(engine, mu, sigma, out);
}
