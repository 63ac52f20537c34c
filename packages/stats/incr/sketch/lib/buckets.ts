/** How many binades may be in use at the first resolution. Each halving of the resolution allows twice as many. */
const BINADES = 256;

/** The bits of the fraction in a float64's upper word, below its sign and exponent. */
const FRACTION = 20;

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * DDSketch's counts (Masson, Rim and Lee, 2019). A bucket's key is the first bits of its values: the sign, the exponent
 * and `bits` more. That needs no logarithm, so every engine agrees on it. A binade is the values of one sign and exponent.
 */
export class Buckets {
  count = 0;
  min = Infinity;
  max = -Infinity;
  /** For each binade, 0 or its place in `counts`, from 1. */
  private readonly places = new Uint16Array(4096);
  private used = 0;
  private room = BINADES;
  private counts = new Float64Array(0);

  constructor(public bits: number) {}

  add(x: number): void {
    this.count++;
    if (!(x > this.min && x < this.max)) {
      this.min = Math.min(this.min, x);
      this.max = Math.max(this.max, x);
      if (Number.isNaN(x)) return;
    }
    // Adding 0 turns -0 into 0.
    float.setFloat64(0, x + 0, true);
    this.put(float.getInt32(4, true), 1);
  }

  /** Takes in what `save` gave, at this resolution or a coarser one. */
  merge(count: number, values: number[]): void {
    const [bits, min, max] = values;
    this.count += count;
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
    for (let i = 3; i < values.length; i += 2) this.put(values[i] << (FRACTION - bits), values[i + 1]);
  }

  /** The resolution and the extremes, then the key and the count of each bucket in use, by increasing value. */
  save(): number[] {
    const values = [this.bits, this.min, this.max];
    this.find((key, count) => values.push(key, count) < 0);
    return values;
  }

  /** An estimate of the value that has `rank` others before it. */
  at(rank: number): number {
    const { min, max, bits } = this;
    if (rank === 0) return min;
    if (rank === this.count - 1) return max;
    let seen = 0;
    const key = this.find((_, count) => (seen += count) > rank);
    float.setInt32(0, 0, true);
    const word = key << (FRACTION - bits);
    float.setInt32(4, word, true);
    const edge = float.getFloat64(0, true);
    // The bucket's middle, except in those of 0 and of an infinity.
    if (edge !== 0 && Number.isFinite(edge)) float.setInt32(4, word + (1 << (FRACTION - 1 - bits)), true);
    return Math.min(Math.max(float.getFloat64(0, true), min), max);
  }

  /** The key of the first bucket in use, by increasing value, that passes a test; 0 if none does. */
  private find(test: (key: number, count: number) => boolean): number {
    const { places, counts, bits } = this;
    const size = 1 << bits;
    for (let i = 0; i < 4096; i++) {
      const isNegative = i < 2048;
      const binade = isNegative ? 4095 - i : i - 2048;
      for (let j = 0; places[binade] > 0 && j < size; j++) {
        const part = isNegative ? size - 1 - j : j;
        const count = counts[(places[binade] - 1) * size + part];
        if (count > 0 && test(binade * size + part, count)) return binade * size + part;
      }
    }
    return 0;
  }

  /** Counts values by their upper word. */
  private put(word: number, count: number): void {
    const binade = word >>> FRACTION;
    const place = this.places[binade] || this.open(binade);
    const { bits } = this;
    this.counts[((place - 1) << bits) + ((word & 0xfffff) >> (FRACTION - bits))] += count;
  }

  /** Gives a binade its place. The resolution depends only on how many are in use, and so not on the order of the data. */
  private open(binade: number): number {
    const { counts, used } = this;
    if (used === this.room && this.bits > 0) {
      this.bits--;
      this.room *= 2;
      this.counts = counts.map((_, i) => (2 * i < counts.length ? counts[2 * i] + counts[2 * i + 1] : 0));
    } else if (used << this.bits === counts.length) {
      this.counts = new Float64Array(Math.max(2 * used, 1) << this.bits);
      this.counts.set(counts);
    }
    return (this.places[binade] = ++this.used);
  }
}
