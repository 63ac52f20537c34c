import { decode } from '#decode';
import { isArrowVector } from './arrow.js';

/** An Arrow column of numbers or times as a typed array, which is its own memory where it can be. Else `x` itself. */
export function arrowValues<T extends object>(x: T): T | ArrayLike<unknown> {
  return isArrowVector(x) ? (decode(x) as T) : x;
}
