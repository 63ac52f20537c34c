import { rangeError } from '@numlet/base-check';
import { addon, allocateFloats, checkFinite, copyOf, floatsOf, vectorOf } from '@numlet/base-sampled';

export interface Knots {
  /** At least two, which are finite and increase. */
  readonly x: Float64Array;
  readonly y: Float64Array;
}

function increases(x: Float64Array): boolean {
  for (let i = 1; i < x.length; i++) if (!(x[i] > x[i - 1])) return false;
  return true;
}

function sorted(routine: string, { x, y }: Knots): Knots {
  checkFinite(routine, 'x', x);
  const order = new Uint32Array(x.length).map((_, i) => i).sort((i, j) => x[i] - x[j] || i - j);
  for (let k = 1; k < order.length; k++) {
    const [i, j] = [order[k - 1], order[k]];
    if (x[i] === x[j])
      throw new RangeError(`${routine}: x must not repeat, but x[${i}] and x[${j}] are both ${x[i]}; keep one of them`);
  }
  return { x: x.map((_, k) => x[order[k]]), y: y.map((_, k) => y[order[k]]) };
}

/** A sorted copy of the points. */
export function knotsOf(routine: string, givenX: unknown, givenY: unknown): Knots {
  const positions = vectorOf(routine, 'x', givenX);
  const values = vectorOf(routine, 'y', givenY, 'x', positions.size);
  if (positions.size < 2) throw rangeError(routine, 'the length of x', 'at least 2', positions.size);
  const n = positions.size;
  const [x, y] = [allocateFloats(routine, n), allocateFloats(routine, n)];
  const isPlain = [positions, values].every(({ storage, strides }) => storage === 'float64' && strides[0] === 1);
  // biome-ignore format: the operands, side by side
  const isDone = isPlain && addon.pick(n)?.copyKnots(
    n, floatsOf(routine, positions), 1, 0, floatsOf(routine, values), 1, 0, x, 1, 0, y, 1, 0,
  );
  if (!isDone) {
    copyOf(routine, positions, x);
    copyOf(routine, values, y);
  }
  const knots = isDone || increases(x) ? { x, y } : sorted(routine, { x, y });
  const span = knots.x[n - 1] - knots.x[0];
  if (span === Infinity) {
    checkFinite(routine, 'x', x);
    throw rangeError(routine, 'the span of x', 'finite', span);
  }
  return knots;
}

/** The straight lines from each knot to the next. */
export interface Chords {
  readonly widths: Float64Array;
  /** Their slopes. */
  readonly secants: Float64Array;
}

export function chordsOf({ x, y }: Knots): Chords {
  const widths = allocateFloats('interpolate', x.length - 1);
  const secants = allocateFloats('interpolate', x.length - 1);
  for (let i = 0; i < widths.length; i++) {
    widths[i] = x[i + 1] - x[i];
    secants[i] = (y[i + 1] - y[i]) / widths[i];
  }
  return { widths, secants };
}

/** Visits each longest run of finite chords, with the part of `slopes` for its knots, and whether it has each end. */
export function eachRun(
  { widths, secants }: Chords,
  slopes: Float64Array,
  visit: (run: Chords, slopes: Float64Array, isFirst: boolean, isLast: boolean) => void,
): void {
  for (let from = 0; from < secants.length; from++) {
    let to = from;
    while (to < secants.length && Number.isFinite(secants[to])) to++;
    if (to === from) continue;
    const run = { widths: widths.subarray(from, to), secants: secants.subarray(from, to) };
    visit(run, slopes.subarray(from, to + 1), from === 0, to === secants.length);
    from = to;
  }
}
