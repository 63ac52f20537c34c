// What is kept of some rows: accumulators for the whole and for each group, which can be stored as JSON and merged.
import incrmean from '@numlet/stats-incr-mean';
import incrpcorr from '@numlet/stats-incr-pcorr';
import incrsketch from '@numlet/stats-incr-sketch';
import incrvariance from '@numlet/stats-incr-variance';

export class Summary {
  variance = incrvariance();
  pcorr = incrpcorr();
  sketch = incrsketch();
  groups = new Map();

  #group(key) {
    if (!this.groups.has(key)) this.groups.set(key, { count: 0, mean: incrmean(), variance: incrvariance() });
    return this.groups.get(key);
  }

  add(x, y, key) {
    this.variance(x);
    this.pcorr(x, y);
    this.sketch(x);
    if (key === undefined) return;
    const group = this.#group(key);
    group.count++;
    group.mean(x);
    group.variance(x);
  }

  /** Takes in another summary, or what JSON.stringify made of one. */
  merge({ variance, pcorr, sketch, groups }) {
    this.variance.merge(variance);
    this.pcorr.merge(pcorr);
    this.sketch.merge(sketch);
    for (const [key, other] of groups) {
      const group = this.#group(key);
      group.count += other.count;
      group.mean.merge(other.mean);
      group.variance.merge(other.variance);
    }
  }

  /** A list of pairs keeps the type of each key, as the names of an object would not. */
  toJSON() {
    return { ...this, groups: [...this.groups] };
  }
}
