import Complex64 from '@numlet/complex-float32-ctor';
import { expectTypeOf } from 'expect-type';

const z: Complex64 = new Complex64(1, 2);

expectTypeOf(z.re).toEqualTypeOf<number>();
expectTypeOf(z.toJSON().type).toEqualTypeOf<'Complex64'>();

// @ts-expect-error the parts are read-only
z.im = 3;
// @ts-expect-error both parts are needed
new Complex64(1);
