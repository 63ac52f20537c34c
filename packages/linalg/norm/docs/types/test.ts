import norm from '@numlet/linalg-norm';
import { expectTypeOf } from 'expect-type';

expectTypeOf(norm([1])).toEqualTypeOf<number>();
expectTypeOf(norm([[1]], 'fro')).toEqualTypeOf<number>();
expectTypeOf(norm([1], { ord: 1 })).toEqualTypeOf<number>();
expectTypeOf(norm([[1]], { ord: 1, dim: 0 }).data).toEqualTypeOf<Float64Array>();

// @ts-expect-error the name is Infinity
norm([1], 'inf');
