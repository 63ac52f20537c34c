// A filter between two changes of the rate, as in src/polyphase.c.
import { addon } from './addon.js';

/** Puts `up - 1` zeros after each sample, convolves that with the taps, and keeps every `down`th term. */
export interface Polyphase {
  readonly taps: Float64Array;
  readonly up: number;
  readonly down: number;
}

/** The most samples before its latest that one output needs. */
export const reachOf = ({ taps, up }: Polyphase): number => Math.floor((taps.length - 1) / up);

/** Fills `out` with the terms `start`, `start + down` and so on. Every sample that they need must be in x. */
export function runPolyphase({ taps, up, down }: Polyphase, x: Float64Array, start: number, out: Float64Array): void {
  const [K, count] = [taps.length, out.length];
  const kernels = addon.pick((count * K) / up);
  if (kernels?.polyphase(K, taps, 1, 0, x.length, x, 1, 0, count, out, 1, 0, up, down, start)) return;
  for (let m = 0; m < count; m++) {
    const term = start + m * down;
    let i = Math.floor(term / up);
    let sum = 0;
    for (let k = (term - i * up) | 0; k < K; k += up) sum += taps[k] * x[i--];
    out[m] = sum;
  }
}
