// Tests of the point at which a method has stopped, by values alone.
import { Stop } from '@numlet/base-solving';
import type { Objective } from './objective.js';
import { SMALL } from './quasi-newton.js';

const along = (way: Float64Array, i: number): Float64Array => way.map((part, j) => (i === j ? part : 0));

/** A way, and if the variables are few, its part along each of them. */
const withParts = (way: Float64Array): Float64Array[] => [
  way,
  ...(way.length > 1 && way.length <= SMALL ? Array.from(way, (_, i) => along(way, i)) : []),
];

/** Samples the surroundings at several scales, so that a saddle, a maximum or a kink is left for a lower point. */
export function lookAround(objective: Objective): void {
  const { steps } = objective;
  for (const way of [
    ...withParts(steps),
    ...(steps.length > 1 ? [steps.map((step, i) => (i % 2 ? -step : step))] : []),
  ]) {
    for (const share of [30, -30, 3e3, -3e3]) objective.at(objective.moved(objective.x, way, share));
  }
}

/** Goes as far again beyond the best point. If f has fallen on the way and then stays level, it has only neared a limit. */
export function lookBeyond(objective: Objective, start: Float64Array): void {
  const { x, value } = objective;
  for (const way of withParts(x.map((part, i) => part - start[i]))) {
    const beyond = objective.moved(x, way, 1);
    if (beyond.some((part, i) => part !== x[i] + way[i]) || way.every((part) => part === 0)) continue;
    const rise = objective.at(beyond) - value;
    if (
      Math.abs(rise) <= 1e-15 * Math.abs(value) &&
      objective.at(objective.moved(x, way, -1)) - value > 1e-9 * Math.abs(value)
    )
      throw new Stop('f levels off and does not rise again, so it has no single minimum');
  }
}
