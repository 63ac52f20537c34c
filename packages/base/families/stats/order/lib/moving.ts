// A lane is cut into segments of a few windows, and each is sorted once. A window is then a set of ranks, in which a
// cursor follows the quantile by a step or two for each value. src/moving.c is its twin.
import { addon } from './addon.js';
import { argsortLanes } from './argsort-lanes.js';
import { interpolate, positionIn } from './position.js';
import { RankSet } from './rank-set.js';
import type { Lanes } from './types.js';

/** The least length of a segment, which spreads the cost of a call to WebAssembly. */
const MIN_SPAN = 512;

/** Checked work on lanes of N elements, where the window is at most N. */
interface Job {
  readonly N: number;
  readonly window: number;
  readonly minCount: number;
  readonly x: Lanes;
  readonly out: Lanes;
}

/** A segment, ranked. NaN has the ranks from `numbers` on. */
interface Segment {
  readonly sorted: Float64Array;
  readonly ranks: Uint32Array;
  readonly set: RankSet;
  numbers: number;
}

function rankSegment(segment: Segment, n: number, { data, stride2 }: Lanes, offset: number): void {
  const { sorted, ranks } = segment;
  argsortLanes(1, n, { data, stride1: 0, stride2, offset }, sorted);
  let numbers = 0;
  for (let rank = 0; rank < n; rank++) {
    const i = sorted[rank];
    const value = data[offset + i * stride2];
    sorted[rank] = value;
    ranks[i] = rank;
    numbers += +(value === value);
  }
  segment.numbers = numbers;
  segment.set.clear();
}

/** Writes the results of the n elements of a segment from an offset of the output, but for the first `history`. */
function slide(
  job: Job,
  p: number,
  method: number,
  segment: Segment,
  n: number,
  history: number,
  offset: number,
): void {
  const { sorted, ranks, set, numbers } = segment;
  const { window } = job;
  const { data, stride2 } = job.out;
  const least = Math.max(job.minCount, 1);
  // The set has `count` members, of which `below` are less than the cursor. The position is that among `placed`.
  for (let i = 0, count = 0, below = 0, cursor = 0, placed = 0, rank = 0, fraction = 0; i < n; i++) {
    if (ranks[i] < numbers) {
      set.toggle(ranks[i]);
      count++;
      below += +(ranks[i] < cursor);
    }
    if (i >= window && ranks[i - window] < numbers) {
      set.toggle(ranks[i - window]);
      count--;
      below -= +(ranks[i - window] < cursor);
    }
    if (i < history) continue;
    let result = NaN;
    if (count >= least) {
      if (count !== placed) {
        const position = positionIn((placed = count), p, method);
        rank = Math.floor(position);
        fraction = position - rank;
      }
      for (; below > rank; below--) cursor = set.previous(cursor);
      if (!set.has(cursor)) cursor = set.next(cursor);
      for (; below < rank; below++) cursor = set.next(cursor);
      result = fraction > 0 ? interpolate(sorted[cursor], sorted[set.next(cursor)], fraction) : sorted[cursor];
    }
    data[offset + i * stride2] = result;
  }
}

/** Writes the quantile of the window that ends at each element, or NaN if it has fewer than `minCount` values. */
export function movingLanes(M: number, job: Job, p: number, method: number): void {
  const { N, window, minCount, x, out } = job;
  // biome-ignore format: the two operands, side by side
  const done = addon.pick(M * N)?.moving?.(
    M, N, window, minCount, p, method,
    x.data, x.stride1, x.stride2, x.offset,
    out.data, out.stride1, out.stride2, out.offset,
  );
  if (done) return;
  const span = Math.min(N, Math.max(MIN_SPAN, 4 * window));
  const segment = { sorted: new Float64Array(span), ranks: new Uint32Array(span), set: new RankSet(span), numbers: 0 };
  for (let i = 0; i < M; i++) {
    for (let start = 0, history = 0; start + history < N; start += span - (history = window - 1)) {
      const n = Math.min(span, N - start);
      rankSegment(segment, n, x, x.offset + i * x.stride1 + start * x.stride2);
      slide(job, p, method, segment, n, history, out.offset + i * out.stride1 + start * out.stride2);
    }
  }
}
