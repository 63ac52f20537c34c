import type { Order } from '@numlet/base-ndarray';

/** A loop: its length, then each operand's stride along it. */
export type Axis = number[];

/** The order in which a lane's elements come: by rising stride, or by subscripts in an order. */
export type Sequence = 'memory' | Order;

/** Below this length a loop costs more to start than to run. */
const SHORT = 8;

/** Puts the axes in rising order of the stride in the given column. A zero stride comes last. */
export function sortAxes(axes: Axis[], column: number): void {
  for (let a = 1; a < axes.length; a++) {
    const axis = axes[a];
    let b = a;
    for (; b > 0 && (Math.abs(axes[b - 1][column]) || Infinity) > (Math.abs(axis[column]) || Infinity); b--) {
      axes[b] = axes[b - 1];
    }
    axes[b] = axis;
  }
}

/** Joins each axis to the one before it where every operand runs straight on. */
export function mergeAxes(axes: Axis[]): void {
  let last = 0;
  for (let a = 1; a < axes.length; a++) {
    const axis = axes[a];
    const before = axes[last];
    let k = 1;
    while (k < axis.length && axis[k] === before[k] * before[0]) k++;
    if (k === axis.length) before[0] *= axis[0];
    else axes[++last] = axis;
  }
  while (axes.length > last + 1) axes.pop();
}

/** Moves the longest axis to the front if the first one, times `beside`, is too short for a loop of its own. */
export function avoidShort(axes: Axis[], beside: number): void {
  if (axes.length < 2 || axes[0][0] * Math.max(beside, SHORT) >= SHORT * SHORT) return;
  let best = 0;
  for (let a = 1; a < axes.length; a++) if (axes[a][0] > axes[best][0]) best = a;
  axes.unshift(...axes.splice(best, 1));
}

/** How far the position `index`, counted over the axes with the first fastest, lies from the start. */
export function locate(axes: readonly Axis[], index: number, column: number): number {
  let offset = 0;
  for (let a = 0; index > 0; a++) {
    const length = axes[a][0];
    offset += (index % length) * axes[a][column];
    index = Math.floor(index / length);
  }
  return offset;
}
