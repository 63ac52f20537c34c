import { Addon } from '@numlet/base-native';

type Vector = [data: unknown, stride: number, offset: number];
type Matrix = [data: unknown, stride1: number, stride2: number, offset: number];

/** src/addon.c describes these. */
export interface Kernels {
  fits(element: number, length: number, N: number, ...indices: Vector): boolean;
  take(
    ...args: [
      ...[element: number, indexElement: number, M: number, N: number],
      ...[...Matrix, ...Matrix, ...Matrix],
      ...[length: number, step: number, count: number, ...source: Vector],
    ]
  ): boolean;
  count(N: number, ...mask: Vector): number;
  compress(element: number, N: number, K: number, ...maskYAndX: [...Vector, ...Vector, ...Vector]): void;
  nonzero(N: number, K: number, ...maskAndY: [...Vector, ...Vector]): void;
}

export const addon: Addon<Kernels> = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-selection', 256);
