export interface Shown {
  readonly dtype: string;
  readonly shape: readonly number[];
  readonly length: number;
  get(...subscripts: number[]): unknown;
}

/** A browser's console never asks an object how to print it, so bundles get this. `#display` is display.node.ts in Node. */
export const display: (x: Shown) => string = String;
