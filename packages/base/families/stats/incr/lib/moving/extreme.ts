import { Blocks } from './blocks.js';

/** The greatest value of a window; with a sign of -1, the least, as the greatest of the negated values. */
export class MovingExtreme extends Blocks {
  private prefix = -Infinity;
  private sign = 1;

  constructor(window: number, sign: number) {
    super(window, 1, 1);
    this.sign = sign;
  }

  add(x: number): void {
    if (this.filled === this.window) this.close();
    this.ring[this.filled++] = x;
    this.prefix = Math.max(this.prefix, x * this.sign);
  }

  extreme(): number {
    const i = this.filled;
    return (i < this.reach ? Math.max(this.suffixes[i], this.prefix) : this.prefix) * this.sign;
  }

  private close(): void {
    const { ring, suffixes, window, sign } = this;
    for (let i = window - 1, greatest = -Infinity; i > 0; i--) {
      greatest = Math.max(greatest, ring[i] * sign);
      suffixes[i] = greatest;
    }
    this.prefix = -Infinity;
    this.filled = 0;
    this.reach = window;
    this.closed++;
  }
}
