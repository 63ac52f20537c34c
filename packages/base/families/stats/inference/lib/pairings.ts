// The exact distribution of a rank correlation, over all n! ways to pair x with y, given the ties of both. The levels of x
// take their partners in turn. What has happened so far matters only through how many of each level of y are taken.
import type { Alternative } from './options.js';
import { sidedPValue } from './tails.js';

/** Up to so many pairs a test is exact by default, and can be on request. Each further pair doubles the work. */
export const USUAL_PAIRS = 12;
export const MOST_PAIRS = 16;

/** For each level of y, the integer that pairing it with this level of x adds to the score. */
type Gains = (level: number, taken: readonly number[]) => readonly number[];

/** The number of ways to reach each score, from `least` up. */
interface Tally {
  least: number;
  most: number;
  ways: number[];
}

/** Calls `visit` for each way to take `size` more, with what that adds to the state and the score, and its multiplicity. */
function eachChoice(
  size: number,
  left: readonly number[],
  places: readonly number[],
  gains: readonly number[],
  visit: (step: number, gain: number, ways: number) => void,
): void {
  const choose = (from: number, needed: number, step: number, gain: number, ways: number): void => {
    if (needed === 0) visit(step, gain, ways);
    for (let j = from; needed > 0 && j < left.length; j++) {
      for (let k = 1, more = ways; k <= Math.min(needed, left[j]); k++) {
        more = (more * (left[j] - k + 1)) / k;
        choose(j + 1, needed - k, step + k * places[j], gain + k * gains[j], more);
      }
    }
  };
  choose(0, size, 0, 0, 1);
}

/** The p-value of an `observed` score. The counts are those of each level. */
export function pairingPValue(
  alternative: Alternative,
  xCounts: readonly number[],
  yCounts: readonly number[],
  gainsOf: Gains,
  observed: number,
): number {
  // A state has a digit for each level of y.
  const places = [1];
  for (const [j, count] of yCounts.entries()) places.push(places[j] * (count + 1));
  let tallies = new Map<number, Tally>([[0, { least: 0, most: 0, ways: [1] }]]);
  for (const [level, size] of xCounts.entries()) {
    const next = new Map<number, Tally>();
    const eachMove = (visit: (from: Tally, state: number, gain: number, ways: number) => void): void => {
      for (const [state, from] of tallies) {
        const taken = yCounts.map((count, j) => Math.floor(state / places[j]) % (count + 1));
        const left = yCounts.map((count, j) => count - taken[j]);
        eachChoice(size, left, places, gainsOf(level, taken), (step, gain, ways) =>
          visit(from, state + step, gain, ways),
        );
      }
    };
    eachMove((from, state, gain) => {
      const to = next.get(state) ?? { least: Infinity, most: -Infinity, ways: [] };
      to.least = Math.min(to.least, from.least + gain);
      to.most = Math.max(to.most, from.most + gain);
      next.set(state, to);
    });
    for (const to of next.values()) to.ways = new Array<number>(to.most - to.least + 1).fill(0);
    eachMove((from, state, gain, ways) => {
      const to = next.get(state) as Tally;
      const shift = from.least + gain - to.least;
      for (let s = 0; s < from.ways.length; s++) to.ways[shift + s] += ways * from.ways[s];
    });
    tallies = next;
  }
  // No count is above 16!, so all are exact.
  const [{ least, ways }] = tallies.values();
  const count = (holds: (score: number) => boolean): number =>
    ways.reduce((sum, part, s) => (holds(least + s) ? sum + part : sum), 0);
  const total = count(() => true);
  return sidedPValue(alternative, count((s) => s <= observed) / total, count((s) => s >= observed) / total);
}
