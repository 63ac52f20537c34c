import { Addon } from '@numlet/base-native';

type Vector = [data: unknown, stride: number, offset: number];
type Matrix = [data: unknown, stride1: number, stride2: number, offset: number];

/** src/addon.c describes these. */
export interface Kernels {
  argmax(element: number, negate: number, start: number, M: number, N: number, ...rest: [...Matrix, ...Vector]): void;
}

export const addon: Addon<Kernels> = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-arg-extremes', 256);
