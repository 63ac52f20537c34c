import { rangeError } from '@numlet/base-check';
import { readStrictOptions, scalarOf } from '@numlet/base-input';
import {
  allocateRaw,
  type DataOf,
  isNDArrayLike,
  type NDArray,
  type NDArrayLike,
  sameShape,
  scalarView,
  showShape,
  View,
  wrap,
} from '@numlet/base-ndarray';
import { type ArrayInput, type DimOptions, type DTypeOfInput, dimOf, KINDS, numbersOf } from '@numlet/base-operands';
import { lost } from '@numlet/base-sums/internal';
import { broadcastTo, keptShape, operand, traverse } from '@numlet/base-traverse';

type Shaped = NDArrayLike | readonly (readonly unknown[] | ArrayBufferView)[];
type FloatOf<Y> = DTypeOfInput<Y> extends 'float32' ? 'float32' : 'float64';

export interface CumulativeOptions extends DimOptions {
  /** With 0, the result starts with that, and so has the shape of `y`. */
  initial?: 0;
}

const NAME = 'trapezoid';
const MISTAKES = [
  [/^axis$/, 'use dim'],
  [/^d?x$/, 'give it as the second argument'],
] as const;

interface Samples {
  readonly y: View;
  /** The positions, in the shape of y, or else their spacing. */
  readonly x: View | number;
  readonly dim: number;
  readonly initial: unknown;
}

function positionsOf(given: unknown, y: View, dim: number): View | number {
  const spacing = scalarOf(given);
  if (typeof spacing === 'number') return spacing;
  const x = numbersOf(NAME, 'x', given, KINDS.real);
  if (sameShape(x.shape, y.shape)) return x;
  if (sameShape(x.shape, [y.shape[dim]]))
    return new View(
      x,
      y.shape,
      y.shape.map((_, d) => (d === dim ? x.strides[0] : 0)),
      x.offset,
    );
  throw new RangeError(
    `${NAME}: x must have y's shape, ${showShape(y.shape)}, or its length along dim, but has ${showShape(x.shape)}`,
  );
}

/** The options may stand in the place of x. */
function samplesOf(given: unknown, rest: unknown[], known: readonly string[]): Samples {
  const isOptions =
    (rest[0] as object | null)?.constructor === Object && !isNDArrayLike(rest[0]) && !('length' in (rest[0] as object));
  const [x = 1, settings, ...surplus] = isOptions ? [1, ...rest] : rest;
  const { initial, ...dims } =
    readStrictOptions(NAME, settings as CumulativeOptions | undefined, surplus, known, MISTAKES) ?? {};
  const y = numbersOf(NAME, 'y', given, KINDS.realOrBool);
  const dim = dimOf(NAME, dims, y.shape.length, -1);
  return { y, x: positionsOf(x, y, dim), dim, initial };
}

/** `out` gets each lane's integral, or if it is `running`, the integral up to each element. */
function integrate({ y: samples, x: positions, dim }: Samples, result: View, running: boolean): void {
  const isEven = typeof positions === 'number';
  const out = operand(result, 'float64', !running);
  const y = operand(samples, 'float64');
  const x = operand(isEven ? broadcastTo(NAME, 'x', scalarView('float64', 0), samples.shape) : positions, 'float64');
  traverse(
    1 << dim,
    [out, y, x],
    (lanes) => {
      while (lanes.next()) {
        for (let i = 0; i < lanes.M; i++) {
          let [sum, error] = [0, 0];
          let [iy, ix, at] = [y.offset + i * y.stride1, x.offset + i * x.stride1, out.offset + i * out.stride1];
          out.data[at] = 0;
          for (let j = 1; j < lanes.N; j++, iy += y.stride2, ix += x.stride2) {
            const width = isEven ? positions : x.data[ix + x.stride2] - x.data[ix];
            const area = width * (y.data[iy] / 2 + y.data[iy + y.stride2] / 2);
            const next = sum + area;
            // Beside an infinity the error is NaN.
            error += lost(sum, area, next) || 0;
            sum = next;
            out.data[(at += running ? out.stride2 : 0)] = sum + error;
          }
        }
      }
    },
    { sequence: 'row-major', whole: true },
  );
}

const dtypeFor = (y: View): 'float32' | 'float64' => (y.dtype === 'float32' ? 'float32' : 'float64');

/** An ndarray's type has no rank, so one with no `dim` is taken for a vector. */
export function trapezoid<Y extends ArrayInput>(
  y: Y,
  x?: number | ArrayInput,
): Y extends Exclude<Shaped, NDArrayLike> ? NDArray<'float64'> : number;
export function trapezoid<Y extends ArrayInput>(
  y: Y,
  options: DimOptions,
): Y extends Shaped ? NDArray<FloatOf<Y>> : number;
export function trapezoid<Y extends ArrayInput>(
  y: Y,
  x: number | ArrayInput | undefined,
  options: DimOptions,
): Y extends Shaped ? NDArray<FloatOf<Y>> : number;
export function trapezoid(y: unknown, ...rest: unknown[]): unknown {
  const samples = samplesOf(y, rest, ['dim', 'dims']);
  const shape = keptShape(samples.y.shape, 1 << samples.dim);
  const out = allocateRaw(NAME, shape.length > 0 ? dtypeFor(samples.y) : 'float64', shape, samples.y.order);
  if (samples.y.size > 0) integrate(samples, out, false);
  return shape.length > 0 ? wrap(out) : out.data[0];
}

type Running<Y> = Y extends Shaped ? NDArray<FloatOf<Y>> : DataOf<FloatOf<Y>>;

/** The integral up to each sample after the first. */
export function cumulative<Y extends ArrayInput>(
  y: Y,
  x?: number | ArrayInput,
  options?: CumulativeOptions,
): Running<Y>;
export function cumulative<Y extends ArrayInput>(y: Y, options: CumulativeOptions): Running<Y>;
export function cumulative(y: unknown, ...rest: unknown[]): unknown {
  const samples = samplesOf(y, rest, ['dim', 'dims', 'initial']);
  const { y: view, dim, initial } = samples;
  if (initial !== undefined && initial !== 0) throw rangeError(NAME, 'initial', '0', initial);
  const all = allocateRaw(NAME, dtypeFor(view), view.shape, view.order);
  integrate(samples, all, true);
  const skipped = initial === 0 || view.shape[dim] === 0 ? 0 : 1;
  if (!isNDArrayLike(y) && view.shape.length === 1) return (all.data as Float64Array).slice(skipped);
  return wrap(
    new View(
      all,
      view.shape.with(dim, view.shape[dim] - skipped),
      all.strides,
      all.size > 0 ? skipped * all.strides[dim] : 0,
    ),
  );
}
