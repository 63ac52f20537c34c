// The worker of the live page. Each run has one of its own, so two runs never share a back end, and either can be stopped.
import { setBackend, status } from '@numlet/base-native';
import toSorted from '@numlet/blas-ext-to-sorted';
import rfft from '@numlet/fft-rfft';
import matmul from '@numlet/linalg-matmul';
import formula from '@numlet/math-formula';
import reshape from '@numlet/ndarray-reshape';
import uniform from '@numlet/random-uniform';

interface Request {
  side: number;
  text: string;
}

/** A row's times are in milliseconds. There is none for WebAssembly where it is missing or forbidden. */
type Answer = { work: string; wasm?: number; js: number } | { error: string } | { done: true };

declare const self: { onmessage(event: { data: Request }): void; postMessage(answer: Answer): void };

/** Browsers round their clocks, so short calls are timed in batches. */
const BATCH_MS = 20;
const BUDGET_MS = 400;

function time(backend: 'wasm' | 'js', call: () => unknown): number {
  setBackend(backend);
  let best = Infinity;
  for (let round = 0, end = performance.now() + BUDGET_MS; round < 2 || performance.now() < end; round++) {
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

function callsOf({ side, text }: Request): Record<string, () => unknown> {
  const f = formula(text);
  const scope = Object.fromEntries(f.variables.map((name) => [name, uniform([side * side], 0, 1)]));
  const matrix = uniform([side, side], 0, 1);
  const values = reshape(matrix, [side * side]);
  const count = values.length.toLocaleString('en');
  return {
    [`Your formula, over ${count} numbers`]: () => f(scope),
    [`Product of two ${side} by ${side} matrices`]: () => matmul(matrix, matrix),
    [`Sort of ${count} numbers`]: () => toSorted(values),
    [`FFT of ${count} real numbers`]: () => rfft(values),
  };
}

self.onmessage = ({ data }) => {
  try {
    for (const [work, call] of Object.entries(callsOf(data))) {
      const wasm = status().kernels.includes('wasm') ? time('wasm', call) : undefined;
      self.postMessage({ work, wasm, js: time('js', call) });
    }
    self.postMessage({ done: true });
  } catch (error) {
    self.postMessage({ error: (error as Error).message });
  }
};
