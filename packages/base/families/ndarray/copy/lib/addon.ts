import { Addon } from '@numlet/base-native';

type Matrix = [data: unknown, stride1: number, stride2: number, offset: number];

/** src/addon.c describes these. */
export interface Kernels {
  copy(element: number, M: number, N: number, ...yAndX: [...Matrix, ...Matrix]): boolean;
  interleave(element: number, M: number, N: number, ...yAndColumns: [...Matrix, ...unknown[]]): void;
}

export const addon: Addon<Kernels> = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-copy', 256);
