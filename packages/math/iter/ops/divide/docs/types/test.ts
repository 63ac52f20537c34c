import iterDivide from '@numlet/math-iter-ops-divide';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterDivide([1], new Float32Array(1).values(), 2)]).toEqualTypeOf<number[]>();

// @ts-expect-error one operand
iterDivide([1]);
// @ts-expect-error not numbers
iterDivide(['1'], 2);
