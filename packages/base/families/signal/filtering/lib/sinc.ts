// Taps by the window method.
import type { Band } from './band.js';

/** sin(pi x), which is exactly 0 at each integer. */
function sinPi(x: number): number {
  const whole = Math.round(x);
  return (whole % 2 ? -1 : 1) * Math.sin(Math.PI * (x - whole));
}

/** The response of an ideal low-pass filter, t samples from its centre. */
const ideal = (cutoff: number, t: number): number => (t === 0 ? 2 * cutoff : sinPi(2 * cutoff * t) / (Math.PI * t));

/** The ranges that pass, and the frequency at which the gain is made 1. */
function passbandsOf({ type, edges: [low, high] }: Band): { ranges: number[][]; reference: number } {
  if (type === 'lowpass') return { ranges: [[0, low]], reference: 0 };
  if (type === 'highpass') return { ranges: [[low, 0.5]], reference: 0.5 };
  if (type === 'bandpass') return { ranges: [[low, high]], reference: (low + high) / 2 };
  // biome-ignore format: two ranges
  return { ranges: [[0, low], [high, 0.5]], reference: 0 };
}

/** The ideal filter of a band times a window, scaled to have this gain in its passband. */
export function windowedSinc(band: Band, window: Float64Array, gain = 1): Float64Array {
  const { ranges, reference } = passbandsOf(band);
  const taps = new Float64Array(window.length);
  let response = 0;
  for (let k = 0; k < taps.length; k++) {
    const t = Math.abs(k - (taps.length - 1) / 2);
    for (const range of ranges) taps[k] += ideal(range[1], t) - ideal(range[0], t);
    taps[k] *= window[k];
    response += taps[k] * Math.cos(2 * Math.PI * reference * t);
  }
  for (let k = 0; k < taps.length; k++) taps[k] = (taps[k] / response) * gain + 0;
  return taps;
}

/** The modified Bessel function I0, by its series. Every term is positive. */
function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > sum * 2 ** -54; k++) sum += term *= (x * x) / (4 * k * k);
  return sum;
}

/** Kaiser's symmetric window of n weights. */
export function kaiserWindow(n: number, beta: number): Float64Array {
  const window = new Float64Array(n).fill(1);
  const peak = besselI0(beta);
  for (let k = 0; 2 * k < n - 1; k++)
    window[k] = window[n - 1 - k] = besselI0((2 * beta * Math.sqrt(k * (n - 1 - k))) / (n - 1)) / peak;
  return window;
}
