import curveFit from '@numlet/optimize-curve-fit';
import { expectTypeOf } from 'expect-type';

const fit = curveFit('a * exp(-k * x)', [1], [1], { a: 1, k: 1 }, { bounds: { k: [0, null] } });
expectTypeOf(fit.stderr).toEqualTypeOf<{ a: number; k: number }>();
expectTypeOf(fit.predict(1)).toEqualTypeOf<number>();
expectTypeOf(fit.predict([1])).toEqualTypeOf<Float64Array>();
expectTypeOf(curveFit((x, [a, b]) => a + b * x, [1], [1], [0, 0]).params).toEqualTypeOf<number[]>();
expectTypeOf(curveFit((x, { a }) => a * x, [1], [1], { a: 0 }).params.a).toEqualTypeOf<number>();
expectTypeOf(curveFit((x: number[], [a]: number[]) => a * x[0], [[1]], [1], [0]).predict([1])).toEqualTypeOf<number>();

// @ts-expect-error no such parameter
fit.params.b;
