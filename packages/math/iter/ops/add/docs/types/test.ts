import iterAdd from '@numlet/math-iter-ops-add';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterAdd([1], new Float32Array(1).values(), 2)]).toEqualTypeOf<number[]>();

// @ts-expect-error one operand
iterAdd([1]);
// @ts-expect-error not numbers
iterAdd(['1'], 2);
