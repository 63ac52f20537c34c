import { WeightedMean } from '@numlet/base-incr-moments';
import { type Exponential, exponential, type Job } from '@numlet/base-moving/internal';

function fillLine({ N, x, out }: Job, line: number, alpha: number): void {
  const core = new WeightedMean(alpha);
  let ix = x.offset + line * x.stride1;
  let io = out.offset + line * out.stride1;
  for (let i = 0; i < N; i++, ix += x.stride2, io += out.stride2) {
    core.add(x.data[ix]);
    out.data[io] = core.mean.high;
  }
}

/** Computes the exponentially weighted mean at each position. `alpha` is the weight of the newest value. */
const movingEwmean: Exponential = /* @__PURE__ */ exponential('movingEwmean', fillLine);

export { movingEwmean as default, movingEwmean };
