import { Addon } from '@numlet/base-native';

type Run<Data> = [data: Data, stride: 1, offset: 0];
type Floats = Run<Float64Array>;
type Integers = Run<Int32Array>;
type Keys = [isFloat: number, N: number, ...keys: Run<Float64Array | Int32Array>];

/** include/numlet/base/groups.h describes these. A flag is 0 or 1. */
export interface Kernels {
  range(...args: [...keys: Keys, ...range: Floats]): void;
  slots(...args: [...keys: Keys, least: number, ...codes: Integers, size: number, ...counts: Integers]): boolean;
  recode(N: number, ...args: [...codes: Integers, size: number, ...table: Integers]): void;
  distinct(
    N: number,
    length: number,
    ...args: [...bytes: Run<Uint8Array>, isText: number, ...offsets: Integers, ...codes: Integers, ...firsts: Integers]
  ): number;
  accumulate(
    isSquares: number,
    skipNaN: number,
    scale: number,
    N: number,
    ...args: [...x: Floats, ...codes: Integers, size: number, ...states: Floats]
  ): void;
}

export const addon: Addon<Kernels> = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-groups', 400);
