// The executor: runs a callback over planned loops, and converts the blocks of the operands that need it.

import { convert } from '@numlet/base-blocks';
import type { DType } from '@numlet/base-ndarray';
import { locate } from './axes.js';
import { borrow, giveBack } from './buffers.js';
import { Cursor, type Lanes, place } from './cursor.js';
import type { Operand } from './operand.js';
import { firstLength, type Loops, type Tile } from './plan.js';

/** Points each operand at its view, or at a buffer into which its blocks will be converted. */
function open({ across, along }: Loops, tile: Tile, operands: readonly Operand[]): void {
  for (let k = 0; k < operands.length; k++) {
    const x = operands[k];
    const { storage, data } = x.view;
    x.data = data;
    x.stride1 = across.length > 0 ? across[0][k + 1] : 0;
    x.stride2 = along.length > 0 ? along[0][k + 1] : 0;
    if (storage === x.storage) continue;
    x.source = { storage, data, stride1: x.stride1, stride2: x.stride2, offset: 0 };
    x.data = borrow(x.storage as DType, x.perLane ? tile.M : tile.M * tile.N);
  }
}

/** Calls the callback for each group of lanes. */
export function execute(loops: Loops, tile: Tile, operands: readonly Operand[], onLanes: (lanes: Lanes) => void): void {
  const { across, lanes } = loops;
  const rows = firstLength(across);
  open(loops, tile, operands);
  const cursor = new Cursor(operands, loops.along, loops.length, tile.N);
  for (let first = 0, previous = 0; first < lanes; previous = first, first += cursor.M) {
    const M = Math.min(tile.M, rows - (first % rows));
    cursor.M = M;
    for (let k = 0; k < operands.length; k++) {
      const x = operands[k];
      x.base += locate(across, first, k + 1) - locate(across, previous, k + 1);
      if (x.perLane) place(x, x.base, M, 1);
    }
    onLanes(cursor);
    cursor.finish();
    for (let k = 0; k < operands.length; k++) {
      const x = operands[k];
      if (x.written && x.source && x.perLane) convert(M, 1, x.source, x);
    }
  }
  if (cursor.memory) giveBack('float64', cursor.memory);
  for (let k = 0; k < operands.length; k++) {
    if (operands[k].source) giveBack(operands[k].storage as DType, operands[k].data);
  }
}

/** Calls the callback on one lane, at which the operands point already. */
export function executeSingleRun(length: number, operands: readonly Operand[], onLanes: (lanes: Lanes) => void): void {
  const cursor = new Cursor(operands, [[length]], length, length);
  onLanes(cursor);
  if (cursor.memory) giveBack('float64', cursor.memory);
}
