// What the live page runs in a visitor's browser.
import { setBackend, status } from '@numlet/base-native';
import toSorted from '@numlet/blas-ext-to-sorted';
import rfft from '@numlet/fft-rfft';
import matmul from '@numlet/linalg-matmul';
import reshape from '@numlet/ndarray-reshape';
import uniform from '@numlet/random-uniform';

/** Times in milliseconds. There is none for WebAssembly where it is missing or forbidden. */
export interface Timing {
  work: string;
  wasm?: number;
  js: number;
}

/** Browsers round their clocks, so short calls are timed in batches. */
const BATCH_MS = 20;
const BUDGET_MS = 400;

async function time(kernel: 'wasm' | 'js', call: () => unknown): Promise<number> {
  setBackend(kernel);
  let best = Infinity;
  for (let round = 0, end = performance.now() + BUDGET_MS; round < 2 || performance.now() < end; round++) {
    // Lets the page draw.
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    let count = 0;
    do {
      call();
      count++;
    } while (performance.now() - start < BATCH_MS);
    best = Math.min(best, (performance.now() - start) / count);
  }
  return best;
}

export async function* timings(side: number): AsyncGenerator<Timing> {
  const matrix = uniform([side, side], 0, 1);
  const values = reshape(matrix, [side * side]);
  const count = values.length.toLocaleString('en');
  const calls = {
    [`Product of two ${side} by ${side} matrices`]: () => matmul(matrix, matrix),
    [`Sort of ${count} numbers`]: () => toSorted(values),
    [`FFT of ${count} real numbers`]: () => rfft(values),
  };
  for (const [work, call] of Object.entries(calls)) {
    const wasm = status().kernels.includes('wasm') ? await time('wasm', call) : undefined;
    yield { work, wasm, js: await time('js', call) };
  }
}
