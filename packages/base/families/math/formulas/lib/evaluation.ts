// One run of a plan: the shape of each term, the stages in order, and last the result.
import { allocateRaw, type Order, showShape, sizeOf, stridesOf, View } from '@numlet/base-ndarray';
import { lost } from '@numlet/base-sums/internal';
import { broadcastShapes, keptShape } from '@numlet/base-traverse';
import type { Node } from './graph.js';
import { isInDoubt } from './lowering.js';
import type { Job } from './native.js';
import type { Arithmetic } from './operations.js';
import { fold, leadOf, store } from './passes.js';
import type { Pass, Plan } from './plan.js';
import type { Operands } from './scope.js';
import { errorAt } from './source.js';
import { STATISTICS } from './statistics.js';

type Shape = readonly number[];

export interface Call {
  readonly operands: Operands;
  readonly arithmetic: Arithmetic;
  /** A bit for each of the operands' `rank` dimensions that reductions are over, or `WHOLE`. */
  readonly dims: number;
  readonly correction: number;
}

export const WHOLE = -1;

const NONE: Shape = [];

/** Whether float32 holds a number to its own precision. If not, 0 times 1e40 would be NaN. */
const fitsFloat32 = (x: number): boolean => !(Math.abs(Math.fround(x) / x - 1) > 6e-8);

export class Evaluation {
  private readonly routine: string;
  private readonly shapes: Shape[] = [];
  private readonly values: (number | View)[] = [];

  /** It throws if shapes do not fit, and reads no element. */
  constructor(
    private readonly plan: Plan,
    private readonly call: Call,
  ) {
    this.routine = plan.graph.source.routine;
    for (const node of plan.nodes) {
      if (node.kind === 'variable') this.values[node.id] = call.operands.values.get(node.name) as number | View;
      this.shapes[node.id] = this.shapeOf(node);
    }
  }

  /** The shape of the result. */
  shape(keepdims: boolean): Shape {
    const { plan, call } = this;
    const own = this.shapes[plan.root.id];
    if (!plan.isReduced || (own.length === 0 && !keepdims)) return own;
    if (keepdims) return [...Array<number>(call.operands.rank - own.length).fill(1), ...own];
    return keptShape(own, this.dimsOf(own));
  }

  /** The order in which the result is quickest to write. */
  order(): Order {
    const views = this.viewsOf(this.plan.last);
    return views[leadOf(views)]?.order ?? 'row-major';
  }

  /** Runs all but the last pass. With `watches`, it stops and returns false if a sum may have overflowed or underflowed. */
  prepare(watches: boolean): boolean {
    for (const stage of this.plan.stages) {
      if (stage.kind === 'scalar') {
        this.values[stage.node.id] = this.scalarOf(stage.node);
      } else if (stage.kind === 'statistic') {
        this.runStatistic(stage.node);
      } else if (stage.kind === 'lanes') {
        const views = this.viewsOf(stage.pass);
        const out = allocateRaw(this.routine, 'float64', this.shapes[stage.node.id], views[leadOf(views)]?.order);
        store(this.routine, this.jobOf(stage.pass), views, out, false);
        this.values[stage.node.id] = out;
      } else if (!this.runFolds(stage.pass, stage.folds) && watches) {
        return false;
      }
    }
    return true;
  }

  /** The result, if it is one number that needs no pass. */
  scalar(): number | undefined {
    const value = this.values[this.plan.root.id];
    return typeof value === 'number' ? value : undefined;
  }

  /** The least and the greatest element of the result. */
  bounds(): [number, number] {
    const pass = this.plan.bounds();
    const [low, , high] = fold(this.routine, this.jobOf(pass), this.viewsOf(pass), this.shapes[pass.domain.id], WHOLE);
    return [low.data[0] as number, -(high.data[0] as number)];
  }

  /** Writes the result, whose shape is `shape`, to `out`. */
  write(out: View, shape: Shape, isBoolean: boolean): void {
    const { last, isReduced } = this.plan;
    const views = this.viewsOf(last).map((view) => (isReduced ? reshaped(view, shape) : view));
    store(this.routine, this.jobOf(last), views, out, isBoolean);
  }

  /** The call's dimensions, as those of a shape that has fewer. */
  private dimsOf(shape: Shape): number {
    const { dims, operands } = this.call;
    return dims >> (operands.rank - shape.length);
  }

  private shapeOf(node: Node): Shape {
    const { kind, args } = node;
    if (kind === 'variable') return (this.values[node.id] as Partial<View>).shape ?? NONE;
    let shape = args.length > 0 ? this.shapes[args[0].id] : NONE;
    if (kind === 'reduction') return this.lanesOf(node, shape);
    for (let k = 1; k < args.length; k++) {
      const other = this.shapes[args[k].id];
      try {
        if (other.length > 0) shape = shape.length > 0 ? broadcastShapes(this.routine, shape, other) : other;
      } catch (error) {
        throw errorAt(
          RangeError,
          this.plan.graph.source,
          node.position,
          (error as Error).message.slice(this.routine.length + 2),
        );
      }
    }
    return shape;
  }

  /** The shape of a reduction's result: with a 1 for each dimension that it is over, so that it broadcasts back. */
  private lanesOf(node: Node, shape: Shape): Shape {
    if (this.call.dims === WHOLE || shape.length === 0) return NONE;
    const dims = this.dimsOf(shape);
    if (dims === 0 && this.call.dims !== 0) {
      const cause = `an argument of shape ${showShape(shape)} has none of the dimensions to reduce`;
      throw errorAt(RangeError, this.plan.graph.source, node.position, cause, 'reduce it in a call of its own');
    }
    return node.name === 'length' ? NONE : shape.map((length, d) => ((dims >> d) & 1 ? 1 : length));
  }

  private scalarOf({ kind, name, args, value, id }: Node): number {
    const values = this.values as number[];
    if (kind === 'constant') return value;
    if (kind === 'variable') return values[id];
    if (kind === 'correction') return this.call.correction;
    if (kind === 'like') return values[args[0].id];
    if (kind === 'call') {
      const [x, y = x, z = x] = args;
      return this.plan.graph.operationOf(name).scalar(values[x.id], values[y.id], values[z.id]);
    }
    const shape = this.shapes[args[0].id];
    return sizeOf(keptShape(shape, ~this.dimsOf(shape)));
  }

  private viewsOf({ program }: Pass): View[] {
    return program.inputs.map(({ id }) => this.values[id] as View);
  }

  private jobOf({ program, isOverElements }: Pass): Job {
    const scalars = new Float64Array(program.scalars.length);
    for (let k = 0; k < scalars.length; k++) scalars[k] = this.values[program.scalars[k].id] as number;
    const isSingle = isOverElements && this.call.arithmetic === 'float32' && scalars.every(fitsFloat32);
    return { program, scalars, arithmetic: isSingle ? 'float32' : 'float64' };
  }

  private keepLanes(id: number, lanes: View): void {
    this.values[id] = this.call.dims === WHOLE ? (lanes.data[0] as number) : reshaped(lanes, this.shapes[id]);
  }

  private runStatistic({ id, name, args }: Node): void {
    const x = this.values[args[0].id] as View;
    const dims = this.dimsOf(x.shape);
    const out = allocateRaw(this.routine, 'float64', keptShape(x.shape, dims), x.order);
    STATISTICS.get(name)?.(out, x, dims, this.call.correction);
    // A fold never gives -0, and the two must agree.
    const lanes = out.data as Float64Array;
    for (let i = 0; i < lanes.length; i++) lanes[i] += 0;
    this.keepLanes(id, out);
  }

  /** Returns whether the results can be trusted. */
  private runFolds(pass: Pass, folds: readonly (readonly Node[])[]): boolean {
    const shape = this.shapes[pass.domain.id];
    const results = fold(this.routine, this.jobOf(pass), this.viewsOf(pass), shape, this.dimsOf(shape));
    let isSure = true;
    for (const [s, nodes] of folds.entries()) {
      const [values, errors] = [results[2 * s].data, results[2 * s + 1].data] as Float64Array[];
      if (nodes[0].name !== 'least') roundSums(values, errors);
      for (const { id, name } of nodes) {
        this.keepLanes(id, results[2 * s + +(name === 'excess')]);
        if (name !== 'least') isSure &&= !isInDoubt(name, values, this.call.arithmetic);
      }
    }
    return isSure;
  }
}

/** A contiguous view with dimensions of length 1 added or dropped. */
function reshaped(view: View, shape: Shape): View {
  return new View(view, shape, stridesOf(shape, view.order), 0);
}

/** Adds each error to its sum, and keeps what that rounding loses. Beside an infinity the error is NaN, and is dropped. */
function roundSums(sums: Float64Array, errors: Float64Array): void {
  for (let i = 0; i < sums.length; i++) {
    const sum = sums[i];
    if (!Number.isFinite(sum)) continue;
    sums[i] = sum + errors[i];
    errors[i] = lost(sum, errors[i], sums[i]);
  }
}
