// A sum of Gaussians, after Greengard and Strain's fast transform. The samples fall into narrow boxes. With t a point's
// distance from a box's centre and u a sample's, both in bandwidths,
//   exp(-(t - u)^2 / 2) = exp(-t^2 / 2) * (the sum over k of t^k * exp(-u^2 / 2) u^k / k!),
// so a box is one polynomial in t, however many samples it has.

/** A box is at most this many bandwidths wide. */
const BOX_WIDTH = 1 / 6;

/** Enough for a small relative error as far out as a Gaussian is not 0. */
const TERMS = 24;

/** Beyond this many bandwidths a Gaussian underflows. */
const REACH = 39;

/** Boxes whose Gaussian is below this fraction of the sum so far add nothing to it, though they held all the weight. */
const NEGLIGIBLE = 2 ** -60;

interface Boxes {
  /** In increasing order. */
  readonly centres: Float64Array;
  /** For each box, the coefficients of its polynomial from the constant up. */
  readonly coefficients: Float64Array;
}

function boxesOf(x: Float64Array, shareOf: (i: number) => number, bandwidth: number): Boxes {
  // With a power of two, a centre and a sample's distance from it are exact.
  const width = 2 ** Math.floor(Math.log2(bandwidth * BOX_WIDTH));
  const places = new Map<number, number>();
  for (let i = 0; i < x.length; i++) places.set(Math.round(x[i] / width), 0);
  const keys = Float64Array.from(places.keys()).sort();
  for (let box = 0; box < keys.length; box++) places.set(keys[box], box * TERMS);
  const coefficients = new Float64Array(keys.length * TERMS);
  for (let i = 0; i < x.length; i++) {
    const key = Math.round(x[i] / width);
    const at = places.get(key) as number;
    const u = (x[i] - key * width) / bandwidth;
    let term = shareOf(i) * Math.exp(-0.5 * u * u);
    for (let k = 0; k < TERMS; k++, term *= u) coefficients[at + k] += term;
  }
  for (let at = 0; at < coefficients.length; at += TERMS)
    for (let k = 2, factorial = 1; k < TERMS; k++) coefficients[at + k] /= factorial *= k;
  return { centres: keys.map((key) => key * width), coefficients };
}

/** Makes the sum of exp(-t^2 / 2) over the samples, each times its share. The shares add up to 1. */
export function gaussTransform(
  x: Float64Array,
  shareOf: (i: number) => number,
  bandwidth: number,
): (at: number) => number {
  const { centres, coefficients } = boxesOf(x, shareOf, bandwidth);

  /** Adds the boxes from `first` on, going away from the point in the direction `step`. */
  function outward(at: number, first: number, step: number, sum: number): number {
    for (let box = first; box >= 0 && box < centres.length; box += step) {
      const t = (at - centres[box]) / bandwidth;
      const gaussian = Math.exp(-0.5 * t * t);
      if (Math.abs(t) > REACH || gaussian < NEGLIGIBLE * sum) break;
      let polynomial = 0;
      for (let k = TERMS - 1; k >= 0; k--) polynomial = polynomial * t + coefficients[box * TERMS + k];
      sum += gaussian * polynomial;
    }
    return sum;
  }

  return (at) => {
    if (Number.isNaN(at)) return NaN;
    let after = 0;
    for (let end = centres.length; after < end; ) {
      const middle = (after + end) >>> 1;
      if (centres[middle] < at) after = middle + 1;
      else end = middle;
    }
    return outward(at, after - 1, -1, outward(at, after, 1, 0));
  };
}
