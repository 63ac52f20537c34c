import BooleanArray from '@numlet/array-bool';
import { storageOf } from '@numlet/base-reinterpret';
import { expectTypeOf } from 'expect-type';

const x = new BooleanArray([1, 0]);

expectTypeOf([...x]).toEqualTypeOf<boolean[]>();
expectTypeOf(x.toSorted()).toEqualTypeOf(x);
expectTypeOf(x.reduce((count, value) => count + Number(value), 0)).toEqualTypeOf<number>();
expectTypeOf(BooleanArray.from(new Float64Array(2), (value) => value > 0)).toEqualTypeOf(x);
expectTypeOf(storageOf(x)).toEqualTypeOf<Uint8Array>();

// @ts-expect-error not a boolean
x.fill(1);
