import iterCuSome from '@numlet/iter-cusome';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterCuSome(new Set(['a']), 2)]).toEqualTypeOf<boolean[]>();

// @ts-expect-error n is missing
iterCuSome([1]);
