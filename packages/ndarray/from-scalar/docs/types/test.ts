import { Complex64 } from '@numlet/complex-float32-ctor';
import fromScalar from '@numlet/ndarray-from-scalar';
import { expectTypeOf } from 'expect-type';

expectTypeOf(fromScalar(1).get()).toEqualTypeOf<number>();
expectTypeOf(fromScalar(true).dtype).toEqualTypeOf<'bool'>();
expectTypeOf(fromScalar('a').dtype).toEqualTypeOf<'generic'>();
expectTypeOf(fromScalar(new Complex64(1, 2)).dtype).toEqualTypeOf<'complex64'>();
expectTypeOf(fromScalar(1, { dtype: 'int8' }).data).toEqualTypeOf<Int8Array>();
