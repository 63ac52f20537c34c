// Where a signal comes down to a level. A plain search from each of many wide peaks would take quadratic time.

/** Each element of a tier is the least of so many in the tier below. */
const FAN = 16;

function leastOfGroups(values: Float64Array): Float64Array {
  const least = new Float64Array(Math.ceil(values.length / FAN)).fill(Infinity);
  for (let group = 0, i = 0; group < least.length; group++) {
    for (const end = Math.min(i + FAN, values.length); i < end; i++)
      if (values[i] < least[group]) least[group] = values[i];
  }
  return least;
}

export class Crossings {
  /** The samples, and above them the tiers that a search has needed so far. */
  readonly #tiers: Float64Array[];

  constructor(x: Float64Array) {
    this.#tiers = [x];
  }

  /** The position at which the signal reaches a level, going from a peak in the direction `step`. It must reach it. */
  from(peak: number, step: number, level: number): number {
    const x = this.#tiers[0];
    // Most are near, and a short method with no call in it is inlined.
    let i = peak;
    for (let left = FAN; left > 0 && x[i] > level; left--) i += step;
    if (x[i] > level) i = this.#search(0, i, step, level);
    if (!(x[i] < level)) return i;
    const fraction = (level - x[i]) / (x[i - step] - x[i]);
    // A line from -Infinity rises only at its end.
    return i - step * (Number.isNaN(fraction) ? 1 : fraction);
  }

  /** The nearest element of a tier, from `start` on, that is not above the level. */
  #search(tier: number, start: number, step: number, level: number): number {
    const values = (this.#tiers[tier] ??= leastOfGroups(this.#tiers[tier - 1]));
    let i = start;
    for (let left = FAN; left > 0; left--, i += step) if (values[i] <= level) return i;
    // The part of i's group that is behind it has been searched.
    const group = this.#search(tier + 1, Math.floor(i / FAN), step, level);
    i = step > 0 ? group * FAN : group * FAN + FAN - 1;
    while (!(values[i] <= level)) i += step;
    return i;
  }
}
