import vector from '@numlet/ndarray-vector-ctor';
import { expectTypeOf } from 'expect-type';

expectTypeOf(vector([1, 2], 'float32').data).toEqualTypeOf<Float32Array>();
expectTypeOf(vector().data).toEqualTypeOf<Float64Array>();
expectTypeOf(vector(3, { readonly: true }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(vector('int8').data).toEqualTypeOf<Int8Array>();
expectTypeOf(new vector(new Set([true]), 'bool').get(0)).toEqualTypeOf<boolean>();
expectTypeOf(vector(new ArrayBuffer(8), 0, 1, 'int32', { mode: 'wrap' }).data).toEqualTypeOf<Int32Array>();
expectTypeOf(new (vector.factory('uint16'))(2).data).toEqualTypeOf<Uint16Array>();
// @ts-expect-error not a dtype
vector([1], 'float');
