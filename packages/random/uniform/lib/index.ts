import { checkOptions, typeError } from '@numlet/base-check';
import { readOptions } from '@numlet/base-input';
import {
  type ArrayOptions,
  allocateRaw,
  checkDType,
  checkOrder,
  checkShape,
  isNDArrayLike,
  type NDArray,
  type Shape,
  scalarView,
  type View,
  wrapWith,
} from '@numlet/base-ndarray';
import {
  type ArrayInput,
  type ArrayOutput,
  type DTypeOfInput,
  KINDS,
  numbersOf,
  outputOf,
} from '@numlet/base-operands';
import {
  type AbsentFor,
  drawUniform,
  type Engine,
  engineOf,
  type FloatDType,
  narrowUniform,
  type PrngOptions,
  type Seeded,
  stateProperties,
} from '@numlet/base-random';
import { asksForGenerator, SEEDING, SEEDING_MISTAKES } from '@numlet/base-random/internal';
import { isCollection } from '@numlet/base-strided';
import { broadcastTo, operand, traverse } from '@numlet/base-traverse';
import { ALL_DIMS } from '@numlet/base-traverse/internal';

type Bound = number | ArrayInput;
type Follow<D> = D extends 'generic' ? 'generic' : 'float64';
type Alone<X> = X extends number ? 'float64' : Follow<DTypeOfInput<X>>;
/** Generic if either bound is. */
type Default<A, B> = Alone<A> extends 'generic' ? 'generic' : Alone<B> extends 'generic' ? 'generic' : Alone<A | B>;

interface Uniform<Absent = never> extends Seeded<Absent> {
  <A extends Bound, B extends Bound, D extends FloatDType = Default<A, B>>(
    shape: Shape,
    a: A,
    b: B,
    options?: ArrayOptions<D> & PrngOptions,
  ): NDArray<NoInfer<D>>;
  /** Fills `out`, and returns it. */
  assign<Out extends ArrayOutput>(a: Bound, b: Bound, out: Out, options?: PrngOptions): Out;
}

function boundOf(name: string, bound: Bound): View {
  if (typeof bound === 'number') return scalarView('float64', bound);
  if (!isNDArrayLike(bound) && !isCollection(bound)) throw typeError('uniform', name, 'a number or an ndarray', bound);
  return numbersOf('uniform', name, bound, KINDS.real);
}

/** Draws in the order of `out`, so that a seed's values do not depend on how the loops are arranged. */
function fill(engine: Engine, lower: View, upper: View, out: View): void {
  const a = operand(broadcastTo('uniform', 'a', lower, out.shape), 'float64');
  const b = operand(broadcastTo('uniform', 'b', upper, out.shape), 'float64');
  const y = operand(out, 'float64');
  const narrow = out.dtype === 'float32';
  traverse(
    ALL_DIMS,
    [y, a, b],
    (lanes) => {
      while (lanes.next()) {
        const { N } = lanes;
        const { data: lows, offset: offsetA, stride2: strideA } = a;
        const { data: highs, offset: offsetB, stride2: strideB } = b;
        const { data, offset, stride2: stride } = y;
        for (let j = 0; j < N; j++) {
          const low = lows[offsetA + j * strideA];
          const high = highs[offsetB + j * strideB];
          const x = drawUniform(engine, low, high);
          data[offset + j * stride] = narrow ? narrowUniform(x, low, high) : x;
        }
      }
    },
    { sequence: out.order },
  );
}

/** A function like `uniform` with a generator of its own, which `options.seed` makes repeatable. */
function factory<Options extends PrngOptions = object>(options?: Options): Uniform<AbsentFor<Options>> {
  const engine = engineOf('uniform', options);
  const engineFor = (given: PrngOptions | undefined): Engine => {
    given = readOptions('uniform', given, SEEDING, SEEDING_MISTAKES);
    return asksForGenerator(given) ? engineOf('uniform', given) : engine;
  };

  const create = (shape: Shape, a: Bound, b: Bound, layout?: ArrayOptions & PrngOptions): NDArray => {
    const sizes = checkShape('uniform', 'shape', shape);
    const bounds = [boundOf('a', a), boundOf('b', b)];
    checkOptions('uniform', layout);
    const orders = bounds.filter((bound) => bound.shape.length > 0).map((bound) => bound.order);
    const {
      dtype = bounds.some((bound) => bound.dtype === 'generic') ? 'generic' : 'float64',
      order = orders.length > 0 && !orders.includes('row-major') ? 'column-major' : 'row-major',
    } = layout ?? {};
    const out = allocateRaw(
      'uniform',
      checkDType('uniform', 'dtype', dtype, KINDS.float),
      sizes,
      checkOrder('uniform', order),
    );
    // Wrapped first, so that a bad option throws before the generator has moved.
    const result = wrapWith('uniform', out, layout);
    fill(engineFor(layout), bounds[0], bounds[1], out);
    return result;
  };

  const assign = <Out extends ArrayOutput>(a: Bound, b: Bound, out: Out, given?: PrngOptions): Out => {
    const view = outputOf('uniform', 'out', out);
    checkDType('uniform', 'the dtype of out', view.dtype, KINDS.float);
    fill(engineFor(given), boundOf('a', a), boundOf('b', b), view);
    return out;
  };

  return Object.defineProperties(Object.assign(create, { assign }), stateProperties('uniform', engine)) as Uniform<
    AbsentFor<Options>
  >;
}

/** Makes an ndarray of numbers drawn uniformly from [a, b). Each bound is a number, or an ndarray that is broadcast. */
const uniform: Uniform & { readonly factory: typeof factory } = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ factory(),
  { factory },
);

export { uniform as default, uniform };
