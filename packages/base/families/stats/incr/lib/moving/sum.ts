import { Blocks } from './blocks.js';

/** The sum of a window. A second sum, scaled by 2^-64, stands in where the first has overflowed. */
export class MovingSum extends Blocks {
  private prefix = -0;
  private scaled = -0;

  constructor(window: number) {
    super(window, 1, 2);
  }

  add(x: number): void {
    if (this.filled === this.window) this.close();
    this.ring[this.filled++] = x;
    this.prefix += x;
    this.scaled += x * 2 ** -64;
  }

  sum(): number {
    const i = this.filled;
    const sum = i < this.reach ? this.suffixes[2 * i] + this.prefix : this.prefix;
    return sum - sum === 0 ? sum : (i < this.reach ? this.suffixes[2 * i + 1] + this.scaled : this.scaled) * 2 ** 64;
  }

  mean(): number {
    const { filled, reach } = this;
    const sum = filled < reach ? this.suffixes[2 * filled] + this.prefix : this.prefix;
    if (sum - sum === 0) return sum / (reach || filled);
    return ((filled < reach ? this.suffixes[2 * filled + 1] + this.scaled : this.scaled) / (reach || filled)) * 2 ** 64;
  }

  private close(): void {
    const { ring, suffixes, window } = this;
    for (let i = window - 1, sum = -0, scaled = -0; i > 0; i--) {
      sum += ring[i];
      scaled += ring[i] * 2 ** -64;
      suffixes[2 * i] = sum;
      suffixes[2 * i + 1] = scaled;
    }
    this.prefix = this.scaled = -0;
    this.filled = 0;
    this.reach = window;
    this.closed++;
  }
}
