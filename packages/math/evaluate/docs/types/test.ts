import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
import evaluate from '@numlet/math-evaluate';
import { expectTypeOf } from 'expect-type';

declare const a: Float64Array;
declare const s: Float32Array;
declare const x: NDArray<'float64'>;
declare const text: string;
declare const table: Record<string, Int16Array>;

expectTypeOf(evaluate('2*a + 3*b*c - a/b', { a, b: [1], c: 2 })).toEqualTypeOf<Float64Array>();
expectTypeOf(evaluate('s * k + 1e-3', { s, k: 2, unused: x })).toEqualTypeOf<Float32Array>();
expectTypeOf(evaluate('s * a', { s, a })).toEqualTypeOf<Float64Array>();
expectTypeOf(evaluate('k * Math.PI', { k: 2, a })).toEqualTypeOf<number>();
expectTypeOf(evaluate('1 + 1')).toEqualTypeOf<number>();
expectTypeOf(evaluate('(x - mean(x)) / stdev(x)', { x }, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(evaluate('e = exp(x - max(x)); e / sum(e)', { x }, { dim: -1 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(evaluate('mean(delay > 15 && distance < 500)', table)).toEqualTypeOf<number>();
expectTypeOf(evaluate('d = a - mean(a); sqrt(sum(d * d));', { a })).toEqualTypeOf<number>();
expectTypeOf(evaluate('max(a) - min(a)', { a })).toEqualTypeOf<number>();
expectTypeOf(evaluate('max(a, 0)', { a })).toEqualTypeOf<Float64Array>();
expectTypeOf(evaluate('sum(x)', { x })).toEqualTypeOf<number>();
expectTypeOf(evaluate('sum(x)', { x }, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(evaluate('sum(a)', { a }, { dim: 0 })).toEqualTypeOf<number>();
expectTypeOf(evaluate('sum(a)', { a }, { keepdims: true })).toEqualTypeOf<Float64Array>();
expectTypeOf(evaluate('m + 1', { m: [[1]] })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(evaluate('a / 2', { a }, { dtype: 'int32' })).toEqualTypeOf<Int32Array>();

expectTypeOf(evaluate('a > 0 && !isNaN(a + 1)', { a })).toEqualTypeOf<BooleanArray>();
expectTypeOf(evaluate('x != -1', { x })).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(evaluate('any(a == 0)', { a })).toEqualTypeOf<boolean>();
expectTypeOf(evaluate('a > 0 ? a : 0', { a })).toEqualTypeOf<Float64Array>();
expectTypeOf(evaluate('where(a, a > 1, false)', { a })).toEqualTypeOf<BooleanArray>();
expectTypeOf(evaluate('(a > 0) * 2', { a })).toEqualTypeOf<Float64Array>();
expectTypeOf(evaluate('a || 0', { a })).toEqualTypeOf<Float64Array>();

expectTypeOf(evaluate<number>(text, { a })).toEqualTypeOf<number>();
expectTypeOf(evaluate.assign(text, { a }, s)).toEqualTypeOf<Float32Array>();
// @ts-expect-error it may be a number
evaluate(text, { a }).length;
// @ts-expect-error NumPy's name
evaluate('sum(x)', { x }, { axis: 0 });
// @ts-expect-error not text
evaluate(1, {});
