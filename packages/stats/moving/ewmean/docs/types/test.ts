import movingEwmean from '@numlet/stats-moving-ewmean';
import { expectTypeOf } from 'expect-type';

expectTypeOf(movingEwmean([1, 2], 0.5)).toEqualTypeOf<Float64Array>();
expectTypeOf(movingEwmean(new Float32Array(2), 0.5)).toEqualTypeOf<Float32Array>();
expectTypeOf(movingEwmean([[1, 2]], 0.5, { dim: 0 }).dtype).toEqualTypeOf<'float64'>();
// @ts-expect-error: alpha is needed
movingEwmean([1, 2]);
