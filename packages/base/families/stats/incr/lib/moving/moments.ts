import { improvesStdev, isSoundStdev } from '../internal/index.js';
import { Blocks } from './blocks.js';
import { Rescaled } from './rescaled.js';

/**
 * The variance of a window. Prefix and suffix each have Welford's sum of squares, and a mean held as an offset from
 * their value nearest the cut, which is in every window that uses them. A known mean is the pivot of both.
 */
export class MovingMoments extends Blocks {
  private known = false;
  private pivot = 0;
  private lastPivot = 0;
  private sum = 0;
  private offset = 0;
  private squares = 0;
  private rescaled: Rescaled<MovingMoments> | undefined;

  constructor(window: number, means: number[]) {
    super(window, 1, 2);
    this.known = means.length > 0;
    this.pivot = means[0] ?? 0;
  }

  add(x: number): void {
    if (this.filled === this.window) this.close();
    const i = this.filled++;
    this.ring[i] = x;
    if (i === 0 && !this.known) this.pivot = x;
    const shifted = x - this.pivot;
    const before = shifted - this.offset;
    if (!this.known) {
      this.sum += shifted;
      this.offset = this.sum / (i + 1);
    }
    this.squares += before * (shifted - this.offset);
  }

  variance(): number {
    const { filled, reach, known } = this;
    let squares = this.squares;
    if (filled < reach) {
      squares += this.suffixes[2 * filled + 1];
      if (!known) {
        const distance = this.pivot - this.lastPivot + (this.offset - this.suffixes[2 * filled]);
        squares += distance * distance * ((filled / reach) * (reach - filled));
      }
    }
    const count = reach || filled;
    return squares / (known || count === 1 ? count : count - 1);
  }

  stdev(): number {
    const stdev = Math.sqrt(this.variance());
    return isSoundStdev(stdev) || (this.reach + this.filled === 1 && !this.known) ? stdev : this.rescuedStdev();
  }

  private rescuedStdev(): number {
    let stdev = Math.sqrt(this.variance());
    this.rescaled ??= new Rescaled<MovingMoments>(
      this,
      (scale) => new MovingMoments(this.window, this.known ? [this.pivot * scale] : []),
    );
    for (const scale of this.rescaled.scales(0).slice(1)) {
      const scaled = Math.sqrt(this.rescaled.twin(scale, 1).variance());
      if (improvesStdev(stdev, scaled, scale)) stdev = scaled / scale;
    }
    return stdev;
  }

  private close(): void {
    const { ring, suffixes, window, known } = this;
    const pivot = known ? this.pivot : ring[window - 1];
    for (let i = window - 1, sum = 0, offset = 0, squares = 0; i > 0; i--) {
      const shifted = ring[i] - pivot;
      const before = shifted - offset;
      sum += shifted;
      if (!known) offset = sum / (window - i);
      squares += before * (shifted - offset);
      suffixes[2 * i] = offset;
      suffixes[2 * i + 1] = squares;
    }
    this.lastPivot = pivot;
    this.sum = this.offset = this.squares = 0;
    this.filled = 0;
    this.reach = window;
    this.closed++;
  }
}
