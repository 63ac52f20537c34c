import iterMultiply from '@numlet/math-iter-ops-multiply';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterMultiply([1], new Float32Array(1).values(), 2)]).toEqualTypeOf<number[]>();

// @ts-expect-error one operand
iterMultiply([1]);
// @ts-expect-error not numbers
iterMultiply(['1'], 2);
