import iterSubtract from '@numlet/math-iter-ops-subtract';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterSubtract([1], new Float32Array(1).values(), 2)]).toEqualTypeOf<number[]>();

// @ts-expect-error one operand
iterSubtract([1]);
// @ts-expect-error not numbers
iterSubtract(['1'], 2);
