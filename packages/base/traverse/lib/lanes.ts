import { allocateRaw, type DType, type Storage, View } from '@numlet/base-ndarray';
import { type Axis, avoidShort, locate, mergeAxes, type Sequence, sortAxes } from './axes.js';
import { type Block, borrow, type Cells, convert, giveBack } from './block.js';
import { overlaps } from './overlap.js';

/** The most elements that are converted at once: they stay in the cache until they are used. */
const TILE = 4096;
const MAX_LANES = 2048;

/** A view in a traversal, and the block of it that is at hand. It serves for one traversal. */
export interface Operand<T extends Storage = Storage> extends Block<T> {
  data: Cells<T>;
  view: View;
  readonly perLane: boolean;
  /** Where the block lies in the view, if this holds a converted copy. */
  source: Block | undefined;
  /** How far from the view's offset the first of the lanes at hand starts. */
  base: number;
}

/** An operand with the traversal's whole shape, which the kernel sees as `storage`. */
export function operand<T extends Storage>(view: View, storage: T, perLane = false): Operand<T> {
  const data = view.data as Cells<T>;
  return { storage, data, stride1: 0, stride2: 0, offset: 0, view, perLane, source: undefined, base: 0 };
}

/** An operand with one element for each lane: lane i has it at `offset + i * stride1`. */
export function perLane<T extends Storage>(view: View, storage: T): Operand<T> {
  return operand(view, storage, true);
}

export interface TraverseOptions {
  /** The order of a lane's elements. By default any, even backwards. */
  sequence?: Sequence;
  /** Gives whole lanes in one block, copying a lane if it must be converted. The lanes must lie along one dimension. */
  whole?: boolean;
  /** Lifts the limit on M where the lanes come whole in one block: for a kernel that then needs no state. */
  wide?: boolean;
}

/** The M lanes at hand, and the block of N elements of each. */
export interface Lanes {
  readonly M: number;
  readonly N: number;
  /** The number of elements in a lane. */
  readonly length: number;
  /** How many of them come before the block. */
  readonly start: number;
  /** Whether one block holds the whole of the lanes. */
  readonly single: boolean;
  /** Moves the operands to the next block. After the last it returns false, and a further call starts again. */
  next(): boolean;
}

/** Puts an operand's block at a distance from its view's offset, and converts it if it is an input. */
function place(x: Operand, offset: number, M: number, N: number, input: boolean): void {
  const { source } = x;
  (source ?? x).offset = x.view.offset + offset;
  if (source) {
    // The copy is laid out as its source is, so that both are read in order.
    const across = M > 1 && Math.abs(source.stride1) < Math.abs(source.stride2);
    x.stride1 = across ? 1 : N;
    x.stride2 = across ? M : 1;
    if (input) convert(M, N, x, source);
  }
}

class Cursor implements Lanes {
  M = 1;
  N = 0;
  start = 0;
  declare readonly length: number;
  declare readonly single: boolean;
  declare memory: Float64Array | undefined;
  declare private readonly operands: readonly Operand[];
  declare private readonly along: readonly Axis[];
  declare private readonly maxN: number;

  constructor(operands: readonly Operand[], along: readonly Axis[], length: number, maxN: number) {
    this.length = length;
    this.single = maxN === length;
    this.memory = undefined;
    this.operands = operands;
    this.along = along;
    this.maxN = maxN;
  }

  next(): boolean {
    const { operands, along, M } = this;
    const start = this.start + this.N;
    this.finish();
    if (start >= this.length) return false;
    const run = along.length > 0 ? along[0][0] : 1;
    this.start = start;
    this.N = Math.min(this.maxN, run - (start % run));
    for (let k = 0; k < operands.length; k++) {
      const x = operands[k];
      if (!x.perLane) place(x, x.base + locate(along, start, k + 1), M, this.N, k > 0);
    }
    return true;
  }

  /** Stores the block at hand, and goes back to before the first. */
  finish(): void {
    const out = this.operands[0];
    if (out.source && !out.perLane && this.N > 0) convert(this.M, this.N, out.source, out);
    this.start = this.N = 0;
  }
}

/** At least `count` numbers for the lanes' states, of which the first `count` are zero. Each call gives the same memory. */
export function stateOf(lanes: Lanes, count: number): Float64Array {
  const cursor = lanes as Cursor;
  if (!cursor.memory || cursor.memory.length < count) cursor.memory = borrow('float64', count) as Float64Array;
  // A call of `fill` takes longer than most of these loops.
  for (let i = 0; i < count; i++) cursor.memory[i] = 0;
  return cursor.memory;
}

/** The view, or a copy of it if writing `out` could change an element before it is read. */
function apart(view: View, out: View, inPlace: boolean): View {
  if (!overlaps(view, out, inPlace)) return view;
  // A broadcast dimension is copied once.
  const shape = view.shape.map((length, d) => (view.strides[d] === 0 ? 1 : length));
  const copy = allocateRaw('copy', view.storage === 'accessor' ? 'generic' : view.storage, shape, view.order);
  copyInto(copy, new View(view, shape, view.strides, view.offset));
  return new View(
    copy,
    view.shape,
    copy.strides.map((stride, d) => view.strides[d] && stride),
    0,
  );
}

function run(
  dims: number | undefined,
  operands: readonly Operand[],
  kernel: (lanes: Lanes) => void,
  options?: TraverseOptions,
): void {
  const count = operands.length;
  const out = operands[0];
  let lead = 0;
  while (operands[lead].perLane) lead++;
  const { shape, size } = operands[lead].view;
  for (let k = 1; k < count && !out.view.fresh; k++)
    operands[k].view = apart(operands[k].view, out.view, dims === undefined);

  const sequence = options?.sequence;
  let kept: Axis[] = [];
  let along: Axis[] = [];
  let lanes = 1;
  let length = 1;
  for (let d = 0, keptD = 0; d < shape.length; d++) {
    const n = shape[d];
    const inLane = dims === undefined || ((dims >> d) & 1) === 1;
    if (n !== 1) {
      // Where the order is free, a backward dimension is walked from its far end.
      const flip = operands[lead].view.strides[d] < 0 && !(inLane && sequence);
      const axis: Axis = new Array(count + 1);
      axis[0] = n;
      for (let k = 0; k < count; k++) {
        const x = operands[k];
        const stride = !x.perLane ? x.view.strides[d] : inLane ? 0 : x.view.strides[keptD];
        axis[k + 1] = flip ? 0 - stride : stride;
        if (flip) x.base += (n - 1) * stride;
      }
      (inLane ? along : kept).push(axis);
    }
    if (inLane) length *= n;
    else {
      lanes *= n;
      keptD++;
    }
  }
  if (lanes === 0 || (size === 0 && !out.perLane)) return;
  if (along.length > 1) {
    if (sequence !== 'column-major') along.reverse();
    if (!sequence || sequence === 'memory') sortAxes(along, lead + 1);
    mergeAxes(along);
  }
  if (kept.length > 1) {
    sortAxes(kept, lead + 1);
    mergeAxes(kept);
  }
  if (dims === undefined && along.length > 1) {
    // Element by element, any two loops may form the block.
    kept = along;
    along = [kept.shift() as Axis];
    length = along[0][0];
    lanes = size / length;
  }
  if (!sequence) avoidShort(along, kept.length > 0 ? kept[0][0] : 1);
  let maxN = along.length > 0 ? along[0][0] : 1;
  avoidShort(kept, maxN);
  const rows = kept.length > 0 ? kept[0][0] : 1;

  let converts = false;
  let tiled = false;
  for (let k = 0; k < count; k++) {
    const x = operands[k];
    const { storage, data } = x.view;
    x.data = data;
    x.stride1 = kept.length > 0 ? kept[0][k + 1] : 0;
    x.stride2 = along.length > 0 ? along[0][k + 1] : 0;
    if (storage !== x.storage) {
      x.source = { storage, data, stride1: x.stride1, stride2: x.stride2, offset: 0 };
      converts = true;
      tiled ||= !x.perLane;
    }
  }
  const wide = (dims === undefined || options?.wide) && !converts && maxN === length;
  let maxM = wide ? rows : Math.min(rows, MAX_LANES);
  if (tiled) {
    const across = Math.abs(operands[lead].stride1) < Math.abs(operands[lead].stride2);
    if (!options?.whole) maxN = Math.min(maxN, across ? Math.floor(TILE / Math.min(maxM, TILE / 8)) : TILE);
    maxM = Math.min(maxM, Math.ceil(TILE / maxN));
  }
  for (let k = 0; k < count && converts; k++) {
    const x = operands[k];
    if (x.source) x.data = borrow(x.storage as DType, x.perLane ? maxM : maxM * maxN);
  }

  const cursor = new Cursor(operands, along, length, maxN);
  for (let first = 0, previous = 0; first < lanes; previous = first, first += cursor.M) {
    const M = Math.min(maxM, rows - (first % rows));
    cursor.M = M;
    for (let k = 0; k < count; k++) {
      const x = operands[k];
      x.base += locate(kept, first, k + 1) - locate(kept, previous, k + 1);
      if (x.perLane) place(x, x.base, M, 1, k > 0);
    }
    kernel(cursor);
    cursor.finish();
    if (out.source && out.perLane) convert(M, 1, out.source, out);
  }

  if (cursor.memory) giveBack('float64', cursor.memory);
  for (let k = 0; k < count && converts; k++) {
    if (operands[k].source) giveBack(operands[k].storage as DType, operands[k].data);
  }
}

/** If the whole operands are single runs in one order, and nothing needs a copy, points them there and gives the length. */
function flatten(operands: readonly Operand[], inPlace: boolean): number {
  let lead: View | undefined;
  for (let k = 0; k < operands.length; k++) {
    const x = operands[k];
    const { view } = x;
    if (x.storage !== view.storage || (k > 0 && overlaps(view, operands[0].view, inPlace))) return 0;
    x.offset = view.offset;
    if (x.perLane) continue;
    const { strides } = (lead ??= view);
    // The first is contiguous, and each other's strides are a multiple of its strides: for a scalar, 0 times.
    x.stride2 = view.strides[strides.indexOf(1)] ?? 1;
    for (let d = 0; d < strides.length; d++) if (view.strides[d] !== x.stride2 * strides[d]) return 0;
  }
  return lead?.dense ? lead.size : 0;
}

/**
 * Calls the kernel for each group of lanes, a lane being the elements that differ only along `dims`. The first operand
 * is the output, and the only one written. The others must already be broadcast to the whole shape or to that of the lanes.
 */
export function traverse(
  dims: number,
  operands: readonly Operand[],
  kernel: (lanes: Lanes) => void,
  options?: TraverseOptions,
): void {
  const length = dims === -1 && !options?.sequence ? flatten(operands, false) : 0;
  if (length === 0) {
    run(dims, operands, kernel, options);
    return;
  }
  const cursor = new Cursor(operands, [[length]], length, length);
  kernel(cursor);
  if (cursor.memory) giveBack('float64', cursor.memory);
}

/** Calls a loop on blocks that cover the operands, which have one shape. The first is the output. */
export function elementwise<T extends Operand[]>(
  loop: (M: number, N: number, ...blocks: NoInfer<[...T]>) => void,
  ...operands: T
): void {
  const length = flatten(operands, true);
  if (length > 0) {
    loop(1, length, ...operands);
  } else {
    run(undefined, operands, (lanes) => {
      while (lanes.next()) loop(lanes.M, lanes.N, ...operands);
    });
  }
}

/** Copies a view to another of the same shape and any dtype. */
export function copyInto(out: View, x: View): void {
  elementwise(convert, operand(out, out.storage), operand(x, x.storage));
}
