// Uniform draws for the quantiles that are infinite at 0 or at 1.
import type { Engine } from '@numlet/base-random';
import { lnOfNormal } from './portable.js';

/** Half of the distance between two draws, 2^-54. */
const HALF_CELL = Number.EPSILON / 4;

/** The middle of a draw's cell, less 1/2: exact, symmetric about 0, and never at either end. */
export function centred(engine: Engine): number {
  return engine.unit() - 0.5 + HALF_CELL;
}

/** A draw that is never 0. */
export function positiveUnit(engine: Engine): number {
  return Math.max(engine.unit(), HALF_CELL);
}

/** -ln u: an exponential draw that is never 0, and is below 38. */
export function positiveExponential(engine: Engine): number {
  return -lnOfNormal(positiveUnit(engine));
}
