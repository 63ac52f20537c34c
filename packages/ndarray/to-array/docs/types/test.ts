import type { NDArray } from '@numlet/base-ndarray';
import toArray from '@numlet/ndarray-to-array';
import { expectTypeOf } from 'expect-type';

expectTypeOf<number[][]>().toExtend<ReturnType<typeof toArray<NDArray<'int8'>>>>();
expectTypeOf<string[]>().not.toExtend<ReturnType<typeof toArray<NDArray<'int8'>>>>();
export const list: number[] = toArray(new Float64Array(2));
export const rows: number[][] = toArray([[1], [2]]);
// @ts-expect-error they are numbers
export const wrong: string[] = toArray(new Float64Array(2));
