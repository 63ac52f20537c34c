import { convolveDirectly } from '@numlet/base-fourier';
import {
  gather,
  isContiguous,
  type Polyphase,
  reachOf,
  runOf,
  runPolyphase,
  type Sheet,
  scatter,
} from '@numlet/base-sampled';

/** About so many samples are converted at a time. */
const BLOCK = 2 ** 15;

/** The kernel makes this many outputs of each phase together. */
const ROUND = 32;

const NONE = /* @__PURE__ */ new Float64Array(0);

/** The sample at an index before a lane's first or after its last. */
type Beyond = (index: number) => number;

/** Applies taps to lanes. Output m is the term `delay + m * down` of the convolution at `up` times the rate. */
export class Convolver implements Polyphase {
  #samples = NONE;
  #outputs = NONE;

  constructor(
    readonly taps: Float64Array,
    readonly delay = 0,
    readonly up = 1,
    readonly down = 1,
  ) {}

  /** Fills the outputs from `from` up to `to` of a lane of y. With no delay and no change of rate, y may be x. */
  run(x: Sheet, y: Sheet, lane: number, from: number, to: number, beyond: Beyond = () => 0): void {
    const { delay, up, down } = this;
    // The outputs whose samples are all in the lane.
    const low = Math.max(from, Math.ceil((reachOf(this) * up - delay) / down));
    const high = Math.min(to, Math.ceil((x.length * up - delay) / down));
    if (high - low > BLOCK / 8 && x.data !== y.data && isContiguous(x) && isContiguous(y)) {
      this.#sum(runOf(x, lane, 0, x.length), delay + low * down, runOf(y, lane, low, high));
      this.#inBlocks(x, y, lane, from, low, beyond);
      this.#inBlocks(x, y, lane, high, to, beyond);
    } else {
      this.#inBlocks(x, y, lane, from, to, beyond);
    }
  }

  #sum(samples: Float64Array, start: number, out: Float64Array): void {
    if (this.up === 1 && this.down === 1) convolveDirectly(samples, this.taps, start, out);
    else runPolyphase(this, samples, start, out);
  }

  /** The last block goes first, so that in place none overwrites what another needs. */
  #inBlocks(x: Sheet, y: Sheet, lane: number, from: number, to: number, beyond: Beyond): void {
    const { delay, up, down } = this;
    const step = Math.ceil(BLOCK / (ROUND * Math.max(up, down))) * ROUND * up;
    for (let end = to; end > from; end -= step) {
      const begin = Math.max(from, end - step);
      const first = Math.floor((delay + begin * down) / up) - reachOf(this);
      const count = Math.floor((delay + (end - 1) * down) / up) + 1 - first;
      if (this.#samples.length < count) this.#samples = new Float64Array(count + 1);
      if (this.#outputs.length < end - begin) this.#outputs = new Float64Array(end - begin);
      const samples = this.#samples.subarray(0, count);
      const before = Math.min(Math.max(-first, 0), count);
      const after = Math.max(Math.min(x.length - first, count), before);
      for (let i = 0; i < before; i++) samples[i] = beyond(first + i);
      gather(x, lane, first + before, first + after, samples, before);
      for (let i = after; i < count; i++) samples[i] = beyond(first + i);
      this.#sum(samples, delay + begin * down - first * up, this.#outputs.subarray(0, end - begin));
      scatter(y, lane, begin, end, this.#outputs);
    }
  }
}
