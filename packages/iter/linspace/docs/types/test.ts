import iterLinspace from '@numlet/iter-linspace';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterLinspace(0, 1)]).toEqualTypeOf<number[]>();
// @ts-expect-error no stop
iterLinspace(0);
