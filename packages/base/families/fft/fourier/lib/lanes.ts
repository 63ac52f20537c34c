import { type Kind, type Lanes, REAL_FORWARD, REAL_INVERSE } from './types.js';

/** The elements of a lane, and the floats in each: 2 if it is complex. */
export interface Extent {
  length: number;
  parts: 1 | 2;
}

/** Below this many floats a loop is quicker than `set`. */
const SHORT = 32;

/** Contiguous lanes that start `step` elements apart. */
export function rows(data: Float64Array, step: number): Lanes {
  return { data, stride1: step, stride2: 1, offset: 0 };
}

export function inputExtent(kind: Kind, n: number): Extent {
  return { length: kind === REAL_INVERSE ? (n >> 1) + 1 : n, parts: kind === REAL_FORWARD ? 1 : 2 };
}

export function outputExtent(kind: Kind, n: number): Extent {
  return { length: kind === REAL_FORWARD ? (n >> 1) + 1 : n, parts: kind === REAL_INVERSE ? 1 : 2 };
}

/** Copies a lane. Its strides count elements, and its starts floats. */
// biome-ignore format: the two lanes, side by side
function copy(
  { length, parts }: Extent,
  to: Float64Array, strideTo: number, startTo: number,
  from: Float64Array, strideFrom: number, startFrom: number,
): void {
  const floats = length * parts;
  if (strideTo === 1 && strideFrom === 1 && floats > SHORT) {
    to.set(floats === from.length ? from : from.subarray(startFrom, startFrom + floats), startTo);
    return;
  }
  for (let j = 0, i = startFrom + 0, o = startTo + 0; j < length; j++, i += parts * strideFrom, o += parts * strideTo) {
    to[o] = from[i];
    if (parts === 2) to[o + 1] = from[i + 1];
  }
}

/** Copies lane i to consecutive floats. */
export function gather(extent: Extent, lanes: Lanes, i: number, to: Float64Array, start: number): void {
  copy(extent, to, 1, start, lanes.data, lanes.stride2, extent.parts * (lanes.offset + i * lanes.stride1));
}

/** Copies consecutive floats to lane i. */
export function scatter(extent: Extent, lanes: Lanes, i: number, from: Float64Array, start: number): void {
  copy(extent, lanes.data, lanes.stride2, extent.parts * (lanes.offset + i * lanes.stride1), from, 1, start);
}
