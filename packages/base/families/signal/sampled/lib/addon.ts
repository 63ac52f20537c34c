import { Addon } from '@numlet/base-native';

/** Each may decline a call, with false. */
// biome-ignore format: the operands, side by side
interface Kernels {
  cascade(
    count: number, sections: Float64Array, strideSections: 1, offsetSections: 0,
    lanes: number, state: Float64Array, strideState: 1, offsetState: number,
    N: number,
    x: Float64Array, strideX1: number, strideX2: number, offsetX: number,
    y: Float64Array, strideY1: number, strideY2: number, offsetY: number,
    phase: number,
  ): boolean;
  polyphase(
    K: number, taps: Float64Array, strideTaps: 1, offsetTaps: 0,
    N: number, x: Float64Array, strideX: 1, offsetX: 0,
    count: number, out: Float64Array, strideOut: 1, offsetOut: 0,
    up: number, down: number, start: number,
  ): boolean;
  evaluate(
    n: number, x: Float64Array, strideX: 1, offsetX: 0,
    y: Float64Array, strideY: 1, offsetY: 0,
    slopeCount: number, slopes: Float64Array, strideSlopes: 1, offsetSlopes: 0,
    count: number, at: Float64Array, strideAt: 1, offsetAt: 0,
    out: Float64Array, strideOut: 1, offsetOut: 0,
    isMonotone: number, below: number, above: number,
  ): boolean;
  /** It is also false if x does not increase. */
  copyKnots(
    n: number, x: Float64Array, strideX: 1, offsetX: 0,
    y: Float64Array, strideY: 1, offsetY: 0,
    toX: Float64Array, strideToX: 1, offsetToX: 0,
    toY: Float64Array, strideToY: 1, offsetToY: 0,
  ): boolean;
  turns(
    N: number, x: Float64Array, strideX: 1, offsetX: 0, start: number,
    turns: Int32Array, strideTurns: 1, offsetTurns: number,
    ends: Int32Array, strideEnds: 1, offsetEnds: 0,
  ): boolean;
  claim(count: number, bytes: Uint8Array, strideBytes: 1, offsetBytes: 0): boolean;
}

/** Its work is the products of a filter, or a few for each point of a curve. */
export const addon = /* @__PURE__ */ new Addon<Kernels>(import.meta, '@numlet/base-sampled', 1024);
