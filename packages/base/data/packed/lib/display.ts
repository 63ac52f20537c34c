/** A browser's console never asks an object how to print it, so bundles get this. `#display` is display.node.ts in Node. */
export const display: (x: object, ...args: unknown[]) => string = String;
