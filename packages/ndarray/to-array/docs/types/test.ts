import type { NDArray } from '@numlet/base-ndarray';
import type toArray from '@numlet/ndarray-to-array';
import { expectTypeOf } from 'expect-type';

expectTypeOf<number[][]>().toExtend<ReturnType<typeof toArray<NDArray<'int8'>>>>();
expectTypeOf<string[]>().not.toExtend<ReturnType<typeof toArray<NDArray<'int8'>>>>();
