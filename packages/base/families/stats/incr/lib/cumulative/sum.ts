import { Total } from './total.js';

/** A compensated sum that scales itself down before it can overflow. A Total here would slow each update. */
export class Sum {
  count = 0;
  /** Unlike 0, -0 leaves whatever is added to it unchanged. */
  private high = -0;
  private low = 0;
  private scaled = false;

  add(x: number): void {
    if (Math.abs(this.high + x) > 1e290 && !this.scaled) this.shrink();
    const high = this.high;
    const term = this.scaled ? x * 2 ** -64 : x;
    const sum = high + term;
    const part = sum - high;
    this.low += high - (sum - part) + (term - part);
    this.high = sum;
    this.count++;
  }

  sum(): number {
    // `low` is NaN once `high` is infinite, and adding a zero would lose the sign of -0.
    const sum = Math.abs(this.low) > 0 ? this.high + this.low : this.high;
    return this.scaled ? sum * 2 ** 64 : sum;
  }

  /** A 13-bit quotient has an exact remainder, so the mean is rounded only once: that of equal values is that value. */
  mean(): number {
    const { count, high, low } = this;
    const inverse = 1 / count;
    const rough = high * inverse;
    const split = rough * (2 ** 40 + 1);
    const quotient = split - (split - rough);
    let mean = quotient + (high - quotient * count + low) * inverse;
    if (!(Math.abs(mean) > 0)) mean = (Math.abs(low) > 0 ? high + low : high) / count;
    return this.scaled ? mean * 2 ** 64 : mean;
  }

  merge(other: Sum): void {
    if (!this.scaled && (other.scaled || Math.abs(this.high + other.high) > 1e290)) this.shrink();
    const scale = this.scaled === other.scaled ? 1 : 2 ** -64;
    const total = Object.assign(new Total(), { high: this.high, low: this.low + other.low * scale });
    total.add(other.high * scale);
    this.high = total.high;
    this.low = total.low;
  }

  save(): number[] {
    return [this.high, this.low, this.scaled ? 64 : 0];
  }

  load(values: number[]): void {
    [this.high, this.low] = values;
    this.scaled = values[2] > 0;
  }

  private shrink(): void {
    this.scaled = true;
    this.high *= 2 ** -64;
    this.low *= 2 ** -64;
  }
}
