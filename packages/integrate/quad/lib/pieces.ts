// The pieces of an integral. Each has an estimate, and can be replaced by better pieces.
import { Stop } from '@numlet/base-solving';
import { AT_LEFT, AT_RIGHT, COUNT, HIGHEST, INTEGRAL, NODES, weighted } from './rule.js';

export type Integrand = (x: number) => number;

export interface Piece {
  readonly value: number;
  readonly error: number;
  /** The integral of the absolute value. */
  readonly size: number;
  /** Absent where only rounding is left, so that nothing better can be had. */
  readonly refine?: () => Piece[];
  /** Whether it is all that lies beyond some distance from an end. */
  readonly isTail?: boolean;
}

/** One side of a panel. */
export interface Edge {
  readonly at: number;
  /** The integrand there. At an end of the interval it is that just inside, and is only a rough guide. */
  readonly value: number;
  readonly isEnd?: boolean;
}

/** An integrand over x, or over the logarithm of x's distance from an end. */
interface Chart {
  readonly g: Integrand;
  /** x, for the chart's own variable. */
  xOf(u: number): number;
  /** How far the rounding of x moves that variable. */
  blur(u: number): number;
}

const EPS = Number.EPSILON;

/** After so many halvings an end counts as singular. */
const HALVINGS = 3;

/** Makes the pieces of one integral. */
export class Cutter {
  private readonly plain: Chart;
  private readonly values = new Float64Array(COUNT);
  private breaks = 0;

  constructor(private readonly f: Integrand) {
    this.plain = { g: f, xOf: (x) => x, blur: (x) => EPS * Math.abs(x) };
  }

  /** The first pieces of an interval. Its cuts are uneven, so that they miss the points where integrands are often odd. */
  interval(a: number, b: number): Piece[] {
    if (a === -Infinity && b === Infinity) return [...this.interval(a, 0), ...this.interval(0, b)];
    if (b === Infinity || a === -Infinity) {
      const [origin, side] = b === Infinity ? [a, 1] : [b, -1];
      const reach = Math.abs(origin) + 1;
      const near = side > 0 ? this.interval(a, a + reach) : this.interval(b - reach, b);
      return [...near, ...this.shells(origin, side, reach, true)];
    }
    const width = b / 2 - a / 2;
    const cut = a + 0.9137 * width;
    const middle = { at: cut, value: this.f(cut) };
    return [
      ...this.panel(this.plain, this.endAt(a, width), middle, 0),
      ...this.panel(this.plain, middle, this.endAt(b, -width), 0),
    ];
  }

  private endAt(at: number, inward: number): Edge {
    const inside = at + 2e-5 * inward;
    return { at, value: inside === at ? NaN : this.f(inside), isEnd: true };
  }

  /** `known` is the largest sample of the panel that this is half of. */
  private panel(chart: Chart, left: Edge, right: Edge, depth: number, known?: Edge): Piece[] {
    const { values } = this;
    const half = right.at / 2 - left.at / 2;
    const centre = left.at + half;
    let [size, variation, highest] = [0, 0, 0];
    let top = 0;
    for (let j = 0; j < COUNT; j++) {
      let u = centre + half * NODES[j];
      // In a very narrow panel a node may be rounded onto an end, where f may be singular.
      if (u <= left.at || u >= right.at) u = centre;
      values[j] = chart.g(u);
      if (!Number.isFinite(values[j])) return this.brokenAt(chart, u, values[j], left, right);
      size += INTEGRAL[j] * Math.abs(values[j]);
      if (Math.abs(values[j]) > Math.abs(values[top])) top = j;
      if (j > 0) variation += Math.abs(values[j] - values[j - 1]);
    }
    for (const weights of HIGHEST) highest += Math.abs(weighted(weights, values));
    // A step or a spike between the outer node and the edge shows only in the value at the edge.
    const unseen = ({ value, isEnd }: Edge, weights: Float64Array): number => {
      const miss = Math.abs(value - weighted(weights, values));
      return miss < Infinity && !(isEnd && miss < 1e-3 * size) ? miss * (1 + NODES[0]) : 0;
    };
    // A peak that the whole has touched must not be lost between the samples of its half.
    const isMissed =
      known && left.at < known.at && known.at < right.at && Math.abs(known.value) > 2 * Math.abs(values[top]);
    const peak = isMissed ? known : { at: centre + half * NODES[top], value: values[top] };
    const error =
      half * ((isMissed ? Math.abs(peak.value) : 0) + 2 * highest + unseen(left, AT_LEFT) + unseen(right, AT_RIGHT));
    const blur = Math.max(chart.blur(left.at), chart.blur(right.at));
    const rounding = 8 * EPS * half * size + blur * variation;
    const middle = { at: centre, value: values[COUNT >> 1] };
    const halfOf = (from: Edge, to: Edge): Piece[] => {
      const end = from.isEnd ? from : to;
      if (!end.isEnd || depth < HALVINGS || half < 2 ** -26 * Math.abs(end.at))
        return this.panel(chart, from, to, depth + 1, peak);
      return this.shells(
        end.at,
        end === from ? 1 : -1,
        to.at - from.at,
        false,
        Math.abs(end.value) < Infinity ? Math.abs(end.value) : 0,
      );
    };
    const isRough = (error > 4 * rounding || size === 0) && half > 512 * blur && half > 1e-290;
    const estimate = { value: half * weighted(INTEGRAL, values), error: error + rounding, size: half * size };
    const refine = (): Piece[] => {
      const parts = [...halfOf(left, middle), ...halfOf(middle, right)];
      // A tiny error that grows toward an end is f's own rounding, as in (1 - cos x) / x^2 near 0.
      const isNoise = (left.isEnd || right.isEnd) && depth < HALVINGS && error < 1e-8 * estimate.size;
      return isNoise && parts.some((part) => part.error > estimate.error) ? [estimate] : parts;
    };
    return [
      { value: estimate.value, error: estimate.error, size: estimate.size, refine: isRough ? refine : undefined },
    ];
  }

  /** A single point at which f is not finite becomes an end of two intervals. */
  private brokenAt(chart: Chart, u: number, value: number, left: Edge, right: Edge): Piece[] {
    const [x, a, b] = [u, left.at, right.at].map(chart.xOf);
    if (this.breaks++ > 20 || x === a || x === b)
      throw new Stop(`${Number.isNaN(value) ? '' : 'the integral diverges, or '}f is ${value} at ${x}`);
    return [...this.interval(Math.min(a, b), x), ...this.interval(x, Math.max(a, b))];
  }

  /**
   * What lies on one `side` of `origin`: within `reach` of it, or if `outward` beyond that. Over the logarithm u of the
   * distance, a power becomes an exponential, and every scale gets its share of the samples. `height` is the size that f is known
   * to have near the origin.
   */
  private shells(origin: number, side: number, reach: number, outward: boolean, height = 0): Piece[] {
    const distanceOf = (u: number): number => reach * Math.exp(outward ? u : -u);
    const xOf = (u: number): number => origin + side * distanceOf(u);
    const chart: Chart = {
      g: (u) => {
        const x = xOf(u);
        return this.f(x) * Math.abs(x - origin);
      },
      xOf,
      blur: (u) => EPS * (1 + u + Math.abs(origin) / distanceOf(u)),
    };
    // Nearer to the origin than this, the rounding of x would spoil a panel.
    const last = Math.abs(Math.log(outward ? 1e290 : Math.max(2 ** -28 * Math.abs(origin), 1e-290)) - Math.log(reach));

    const from = (u: number, value: number): Piece[] => {
      if (u >= last) return outward || origin === 0 ? [remainder(chart, u)] : this.rest(origin, side, distanceOf(u));
      const refine = (): Piece[] => {
        const next = Math.min(u + Math.max(outward ? 1 : 3, u / 2), last);
        const edge = { at: next, value: chart.g(next) };
        return [...this.panel(chart, { at: u, value }, edge, 0), ...from(next, edge.value)];
      };
      const sizes = [value, chart.g(u + 0.15), chart.g(u + 0.3)].map(Math.abs);
      const most = Math.max(...sizes);
      const rate = Math.log(sizes[0] / sizes[2]) / 0.3;
      // What does not fall yet may be of any size.
      const error = most * (rate > 1e-6 ? 2 + 4 / rate : 1e7) + (height && height * distanceOf(u));
      if (!Number.isFinite(most)) return refine();
      return [
        {
          value: 0,
          error: Math.min(error, 1e300),
          size: 0,
          isTail: true,
          refine: most === 0 && u > 70 ? undefined : refine,
        },
      ];
    };
    return from(0, chart.g(0));
  }

  /** The last stretch up to an end that is not 0, from samples whose distances are exact, as a power between each two. */
  private rest(origin: number, side: number, reach: number): Piece[] {
    const samples: Power[] = [];
    for (let k = 0; k <= 20; k++) {
      const x = origin + side * reach * 2 ** -k;
      const distance = Math.abs(x - origin);
      samples.push({ u: -Math.log(distance), g: this.f(x) * distance });
    }
    // Where f itself settles, as a bell beside a timestamp does, the end is not singular after all.
    const [inner, innermost] = samples.slice(-2).map(({ u, g }) => g * Math.exp(u));
    if (Math.abs(inner / innermost - 1) < 1e-4) {
      const [left, right] = [origin, origin + side * reach].sort((a, b) => a - b).map((at) => ({ at, value: NaN }));
      return this.panel(this.plain, left, right, 0);
    }
    const sumBy = (stride: number): number => {
      let sum = beyond(samples[20 - stride], samples[20], origin);
      for (let k = 0; k < 20; k += stride) sum += between(samples[k], samples[k + stride]);
      return sum;
    };
    const [fine, coarse] = [sumBy(1), sumBy(2)];
    // An end that is itself rounded, as pi / 2 is, bends the power in the last samples.
    const doubt = Math.abs(beyond(samples[19], samples[20], origin) - beyond(samples[10], samples[20], origin));
    return [
      {
        value: fine,
        error: 2 * Math.abs(fine - coarse) + 8 * doubt + 1e-13 * Math.abs(fine),
        size: Math.abs(fine),
      },
    ];
  }
}

/** A sample of an integrand that is near an exponential of u. */
interface Power {
  readonly u: number;
  readonly g: number;
}

function between(a: Power, b: Power): number {
  const fall = Math.log(a.g / b.g);
  return (b.u - a.u) * (Math.abs(fall) > 1e-6 && Number.isFinite(fall) ? (a.g - b.g) / fall : (a.g + b.g) / 2);
}

/** The integral from b on. */
function beyond(a: Power, b: Power, end: number): number {
  if (b.g === 0) return 0;
  const rate = Math.log(Math.abs(a.g / b.g)) / (b.u - a.u);
  if (!(rate > 1e-5)) throw new Stop(`the integral diverges at ${end}, or oscillates there without end`);
  return b.g / rate;
}

/** What lies beyond the range of floats. */
function remainder({ g, xOf }: Chart, u: number): Piece {
  const [early, late, final] = [u / 2, u - 1, u].map((at) => ({ u: at, g: g(at) }));
  const end = Math.abs(xOf(u)) < 1 ? 0 : xOf(u) * Infinity;
  const value = beyond(late, final, end);
  return {
    value,
    error: 8 * Math.abs(value - beyond(early, final, end)) + 1e-10 * Math.abs(value),
    size: Math.abs(value),
  };
}
