import movingEwstdev from '@numlet/stats-moving-ewstdev';
import { expectTypeOf } from 'expect-type';

expectTypeOf(movingEwstdev([1, 2], 0.5)).toEqualTypeOf<Float64Array>();
expectTypeOf(movingEwstdev(new Float32Array(2), 0.5)).toEqualTypeOf<Float32Array>();
expectTypeOf(movingEwstdev([[1, 2]], 0.5, { dim: 0 }).dtype).toEqualTypeOf<'float64'>();
// @ts-expect-error: alpha is needed
movingEwstdev([1, 2]);
