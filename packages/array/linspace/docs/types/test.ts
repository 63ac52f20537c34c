import linspace from '@numlet/array-linspace';
import { expectTypeOf } from 'expect-type';

expectTypeOf(linspace(0, 1, 2)).toEqualTypeOf<Float64Array>();
expectTypeOf(linspace(0, 1, 2, { dtype: 'float32' })).toEqualTypeOf<Float32Array>();
expectTypeOf(linspace(0, 1, 2, { dtype: 'generic' })).toEqualTypeOf<number[]>();
expectTypeOf(linspace.assign(0, 1, [0, 0])).toEqualTypeOf<number[]>();
// @ts-expect-error no length
linspace(0, 1);
