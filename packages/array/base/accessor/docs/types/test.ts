import AccessorArray from '@numlet/array-base-accessor';
import { expectTypeOf } from 'expect-type';

expectTypeOf(new AccessorArray(['a']).get(0)).toEqualTypeOf<string | undefined>();
expectTypeOf([...new AccessorArray(new Float64Array(1))]).toEqualTypeOf<number[]>();

// @ts-expect-error not an element of this array
new AccessorArray([1]).set('a', 0);
