import { Addon } from '@numlet/base-native';
import { drawUniform, type Engine, fillNormal as fillNormalInJs, Xoshiro } from '@numlet/base-random';

type Name = 'uniform' | 'normal' | 'exponential' | 'gamma';
type Fill = (N: number, a: number, b: number, ...vectors: [Uint8Array, 1, 0, Float64Array, 1, 0]) => void;
type Resample = (N: number, ...vectors: [Uint8Array, 1, 0, Float64Array, 1, 0, Float64Array, 1, 0]) => void;
type Kernels = Record<Name, Fill> & { resample: Resample };

export const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-random-fill', 48);

/** The generator's four words, on their way to a kernel and back. */
const bytes = /* @__PURE__ */ new Uint8Array(16);
let words: Uint32Array | undefined;

function lend({ state }: Xoshiro): Uint32Array {
  words ??= new Uint32Array(bytes.buffer);
  for (let i = 0; i < 4; i++) words[i] = state[i + 1];
  return words;
}

function takeBack({ state }: Xoshiro, lent: Uint32Array): void {
  for (let i = 0; i < 4; i++) state[i + 1] = lent[i];
}

/** Whether a kernel has done the work. None can for a user's generator. */
export function filled(name: Name, engine: Engine, a: number, b: number, out: Float64Array): boolean {
  const kernels = addon.pick(out.length);
  if (!kernels || !(engine instanceof Xoshiro)) return false;
  const lent = lend(engine);
  kernels[name](out.length, a, b, bytes, 1, 0, out, 1, 0);
  takeBack(engine, lent);
  return true;
}

/** Whether a kernel has filled `out` with draws from x, which is as long. */
export function resampled(engine: Xoshiro, x: Float64Array, out: Float64Array): boolean {
  const kernels = addon.pick(x.length);
  if (!kernels) return false;
  const lent = lend(engine);
  kernels.resample(x.length, bytes, 1, 0, x, 1, 0, out, 1, 0);
  takeBack(engine, lent);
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
