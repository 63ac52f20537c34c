// What is kept of some pairs: three accumulators, which can be stored as JSON and merged.
import incrpcorr from '@numlet/stats-incr-pcorr';
import incrsketch from '@numlet/stats-incr-sketch';
import incrvariance from '@numlet/stats-incr-variance';

export class Summary {
  variance = incrvariance();
  pcorr = incrpcorr();
  sketch = incrsketch();

  add(x, y) {
    this.variance(x);
    this.pcorr(x, y);
    this.sketch(x);
  }

  /** Takes in another summary, or what JSON.stringify made of one. */
  merge({ variance, pcorr, sketch }) {
    this.variance.merge(variance);
    this.pcorr.merge(pcorr);
    this.sketch.merge(sketch);
  }
}
