import { DOWN, scaleOfValue, UP } from '../internal/index.js';
import type { Blocks } from './blocks.js';

const countOf = (core: Blocks): number => core.closed * core.window + core.filled;

/**
 * Twins of a window, on values scaled so that their squares fit. A twin is made, and brought up to date, only when a
 * result is in doubt and the window holds a value that calls for its scale. So each value is still taken O(1) times.
 */
export class Rescaled<C extends Blocks> {
  private scanned = 0;
  /** For each side, the count at the latest value that called for each scale. */
  private readonly latest = [new Map<number, number>(), new Map<number, number>()];
  private readonly twins = new Map<string, { core: C; count: number }>();

  constructor(
    private readonly core: C,
    private readonly create: (scaleX: number, scaleY: number) => C,
  ) {}

  /** The scales that the window calls for on a side, 1 first. */
  scales(side: number): number[] {
    const { window } = this.core;
    const count = countOf(this.core);
    for (let i = Math.max(this.scanned, count - window); i < count; i++) {
      for (const [k, latest] of this.latest.entries()) latest.set(scaleOfValue(this.valueAt(i, k)), i + 1);
    }
    this.scanned = count;
    return [1, ...[DOWN, UP].filter((scale) => (this.latest[side].get(scale) ?? -Infinity) > count - window)];
  }

  twin(scaleX: number, scaleY: number): C {
    const key = `${scaleX} ${scaleY}`;
    const twin = this.twins.get(key) ?? { core: this.create(scaleX, scaleY), count: 0 };
    this.twins.set(key, twin);
    const { window } = this.core;
    const count = countOf(this.core);
    // Zeros stand in for values that have left the window, and keep the blocks in step.
    const gone = Math.max(count - window - twin.count, 0);
    for (let left = gone % window; left > 0; left--) twin.core.add(0, 0);
    for (let i = twin.count + gone; i < count; i++)
      twin.core.add(this.valueAt(i, 0) * scaleX, this.valueAt(i, 1) * scaleY);
    twin.count = count;
    return twin.core;
  }

  /** A window of single values has them on both sides. */
  private valueAt(index: number, side: number): number {
    const { ring, window } = this.core;
    return ring.length > window ? ring[2 * (index % window) + side] : ring[index % window];
  }
}
