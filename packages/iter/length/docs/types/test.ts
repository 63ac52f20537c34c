import iterLength from '@numlet/iter-length';
import { expectTypeOf } from 'expect-type';

expectTypeOf(iterLength(['a'])).toEqualTypeOf<number>();
// @ts-expect-error not a source
iterLength(1);
