import Complex128 from '@numlet/complex-float64-ctor';
import { expectTypeOf } from 'expect-type';

const z: Complex128 = new Complex128(1, 2);

expectTypeOf(z.re).toEqualTypeOf<number>();
expectTypeOf(z.toJSON().type).toEqualTypeOf<'Complex128'>();

// @ts-expect-error the parts are read-only
z.im = 3;
// @ts-expect-error both parts are needed
new Complex128(1);
