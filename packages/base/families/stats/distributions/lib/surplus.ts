// R, Excel and SciPy take further arguments after the parameters: flags for the tail and the logarithm, or a location
// and a scale. They are refused wherever they would have changed the answer.
import { typeError } from '@numlet/base-check';

const KEYS = /^(lower|lowertail|upper|tail|log|logp|loc|scale|ncp|cumulative)$/i;

/** `name` is such as `t.cdf.upper`, and `names` are those of its arguments. */
export function checkSurplus(name: string, names: readonly string[], surplus: readonly unknown[]): void {
  // `map` and its like pass an index and then their array.
  if (surplus.some((value) => typeof value === 'object' && value !== null && 'length' in value)) return;
  const isDensity = /\.(log)?p[dm]f|\.mgf/.test(name);
  // A distribution with a location of its own takes no other, so there a number is a flag.
  const hasLocation = names.includes('mu') || names.includes('x0');
  for (const [i, value] of surplus.entries()) {
    // What changes nothing: the lower tail and no logarithm, or the location 0 and the scale 1.
    const usual = typeof value === 'boolean' || hasLocation ? +(i === 0 && !isDensity) : i;
    const matters =
      typeof value === 'object'
        ? Object.keys(value ?? {}).some((key) => KEYS.test(key.replace(/[._]/, '')))
        : (typeof value === 'number' || typeof value === 'boolean') && Number(value) !== usual;
    if (!matters) continue;
    const advice =
      typeof value === 'number' && !hasLocation ? 'shift and scale the value yourself' : 'use .upper or .log';
    throw typeError(name, `an argument after ${names.join(', ')}`, `absent (${advice})`, value);
  }
}
