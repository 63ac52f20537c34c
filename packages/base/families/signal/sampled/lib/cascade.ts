// Second-order sections in direct form I, as in include/numlet/base/sampled/cascade.h.
import { addon } from './addon.js';
import { gather, rowsOf, type Sheet, scatter } from './sheets.js';

/** A section is b0, b1, b2, a1 and a2. */
export const SECTION_LENGTH = 5;

/** A section's state is its last two inputs and then its last two outputs, the later of each first. */
export const SECTION_STATE = 4;

/**
 * After each block, a section whose outputs have decayed below TINY is put to rest, as it would otherwise stay among the
 * slow subnormal numbers for ever. Blocks count from the start of the stream, so that its chunks change nothing.
 */
const BLOCK = 128;
const TINY = 2 ** -960;

/** The lanes and the samples that are converted to float64 at a time. */
const TILE_LANES = 16;
const TILE_LENGTH = 2 ** 12;

const block = /* @__PURE__ */ new Float64Array(BLOCK);

/** Filters the first n samples of the block in place, by the section at `s` with the state at `at`. */
function runSection(sections: Float64Array, s: number, state: Float64Array, at: number, n: number, ends: boolean) {
  const b0 = sections[s];
  const b1 = sections[s + 1];
  const b2 = sections[s + 2];
  const a1 = sections[s + 3];
  const a2 = sections[s + 4];
  const samples = block;
  let x1 = state[at];
  let x2 = state[at + 1];
  let y1 = state[at + 2];
  let y2 = state[at + 3];
  for (let j = 0; j < n; j++) {
    const x = samples[j];
    // The last output comes last, so that the next sample waits for only two operations.
    const y = b0 * x + b1 * x1 + b2 * x2 - a2 * y2 - a1 * y1;
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = samples[j] = y;
  }
  const rests = ends && Math.abs(y1) < TINY && Math.abs(y2) < TINY;
  state[at] = x1;
  state[at + 1] = x2;
  state[at + 2] = rests ? 0 : y1;
  state[at + 3] = rests ? 0 : y2;
}

function loop(sections: Float64Array, state: Float64Array, first: number, position: number, x: Sheet, y: Sheet): void {
  const count = sections.length / SECTION_LENGTH;
  for (let lane = 0; lane < x.lanes; lane++) {
    for (let from = 0; from < x.length; ) {
      const room = BLOCK - ((position + from) % BLOCK);
      const n = Math.min(room, x.length - from);
      gather(x, lane, from, from + n, block);
      for (let s = 0; s < count; s++)
        runSection(sections, s * SECTION_LENGTH, state, ((first + lane) * count + s) * SECTION_STATE, n, n === room);
      scatter(y, lane, from, from + n, block);
      from += n;
    }
  }
}

/**
 * Filters the lanes of x into those of y, which are the same ones or lie apart. `state` has each lane's, of which x
 * starts with number `first`, and `position` counts the samples that each has had.
 */
// biome-ignore format: the operands, side by side
export function runCascade(
  sections: Float64Array, state: Float64Array, first: number, position: number, x: Sheet, y: Sheet,
): void {
  const count = sections.length / SECTION_LENGTH;
  const kernels = addon.pick(x.lanes * x.length * sections.length);
  if (kernels && (x.storage !== 'float64' || y.storage !== 'float64')) {
    inTiles(sections, state, first, position, x, y);
    return;
  }
  const done = kernels?.cascade(
    count, sections, 1, 0,
    x.lanes, state, 1, first * count * SECTION_STATE,
    x.length,
    x.data as Float64Array, x.stride1, x.stride2, x.offset,
    y.data as Float64Array, y.stride1, y.stride2, y.offset,
    position % BLOCK,
  );
  if (!done) loop(sections, state, first, position, x, y);
}

function inTiles(sections: Float64Array, state: Float64Array, first: number, position: number, x: Sheet, y: Sheet) {
  const tile = new Float64Array(Math.min(x.lanes, TILE_LANES) * Math.min(x.length, TILE_LENGTH));
  for (let lane = 0; lane < x.lanes; lane += TILE_LANES) {
    const lanes = Math.min(TILE_LANES, x.lanes - lane);
    for (let from = 0; from < x.length; from += TILE_LENGTH) {
      const n = Math.min(TILE_LENGTH, x.length - from);
      const rows = rowsOf(tile, lanes, n);
      for (let i = 0; i < lanes; i++) gather(x, lane + i, from, from + n, tile, i * n);
      runCascade(sections, state, first + lane, position + from, rows, rows);
      for (let i = 0; i < lanes; i++) scatter(y, lane + i, from, from + n, tile, i * n);
    }
  }
}
