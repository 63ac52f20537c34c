import { cosineOfTurn } from './roots.js';

export type WindowName = 'hann' | 'hamming' | 'blackman';

export const WINDOW_NAMES: readonly WindowName[] = ['hann', 'hamming', 'blackman'];

/** Each in terms of Hann's window, so that none is negative at its ends, and each peaks at exactly 1. */
const SHAPES: Record<WindowName, (hann: number) => number> = {
  hann: (hann) => hann,
  hamming: (hann) => 0.08 + 0.92 * hann,
  blackman: (hann) => hann * (0.36 + 0.64 * hann),
};

/** Fills `out` with a window that would repeat after `period` elements. */
export function fillWindow(name: WindowName, period: number, out: Float64Array): Float64Array {
  if (out.length === 1) return out.fill(1);
  const shape = SHAPES[name];
  for (let k = 0; k < out.length; k++) out[k] = shape(0.5 - 0.5 * cosineOfTurn(k, period));
  return out;
}
