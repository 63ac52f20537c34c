// The valleys and the maxima of a signal, as in src/turns.c.
import { addon } from './addon.js';

/**
 * Lists the valleys and the maxima in turn, from `start` up to the next NaN, in `turns` from the index `at` on. That must
 * have room for every sample left. A plateau is given by its middle, and an end only if it is a valley. `ends` gets their
 * number, and the index after the run. `expected` is a guess at the length of the run.
 */
// biome-ignore format: the operands, side by side
export function listTurns(
  x: Float64Array, start: number, expected: number, turns: Int32Array, at: number, ends: Int32Array,
): void {
  if (addon.pick(expected)?.turns(x.length, x, 1, 0, start, turns, 1, at, ends, 1, 0)) return;
  let end = at | 0;
  let plateau = start | 0;
  let rose = 0;
  let i = (start + 1) | 0;
  for (; i < x.length; i++) {
    if (x[i] === x[i - 1]) continue;
    const rises = +(x[i] > x[i - 1]);
    if ((rises | +(x[i] < x[i - 1])) === 0) break;
    // In noise a branch here would be guessed wrong half the time, so each index is written, and kept only at a turn.
    turns[end] = (plateau + i - 1) >>> 1;
    end += rises ^ rose;
    rose = rises;
    plateau = i;
  }
  if (!rose) turns[end++] = i - 1;
  ends[0] = end - at;
  ends[1] = i;
}
