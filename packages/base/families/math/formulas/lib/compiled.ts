// A parsed formula and a call of it, from top to bottom: read the operands and options, plan, reduce, and write.
import { checkBoolean, checkNumber, rangeError, typeError } from '@numlet/base-check';
import { readStrictOptions } from '@numlet/base-input';
import {
  allocateBool,
  bufferOf,
  checkDType,
  type DType,
  holds,
  read,
  sameShape,
  showShape,
  type View,
  wrap,
} from '@numlet/base-ndarray';
import { CORRECTION, dimSetOf, isInteger, KINDS, moreOptions, outputOf, refuseOutput } from '@numlet/base-operands';
import { differentiate } from './derivative.js';
import { Evaluation, WHOLE } from './evaluation.js';
import { type Graph, type Node, operandsOf, reachedFrom } from './graph.js';
import type { Arithmetic } from './operations.js';
import { type Plan, planOf } from './plan.js';
import { type Operands, readScope } from './scope.js';
import { errorAt } from './source.js';
import type { FormulaOptions } from './types.js';

const OPTIONS = /* @__PURE__ */ moreOptions(['correction'], CORRECTION);

/** Calls differ in few ways, so this is seldom reached. */
const MAX_PLANS = 16;

export class Compiled {
  readonly variables: readonly Node[];
  private readonly optional: ReadonlySet<Node>;
  private readonly plans = new Map<string, Plan & { isBoolean: boolean }>();

  /** `numbers` are the variables that must be single numbers, each with the reduction that needs it so. */
  constructor(
    private readonly graph: Graph,
    private readonly root: Node,
    private readonly numbers: readonly (readonly [string, Node])[] = [],
  ) {
    this.variables = graph.nodes.filter(({ kind }) => kind === 'variable');
    // A derivative can do without a variable that only shapes its result.
    const terms = root.kind === 'like' ? reachedFrom([root], operandsOf) : this.variables;
    const needed = new Set([...terms, ...reachedFrom(terms.filter(({ kind }) => kind === 'reduction'))]);
    this.optional = new Set(this.variables.filter((variable) => !needed.has(variable)));
  }

  derivative(name: unknown): Compiled {
    const names = this.variables.map((variable) => variable.name);
    if (typeof name !== 'string' || !names.includes(name))
      throw typeError(this.graph.source.routine, 'name', `one of the variables (${names.join(', ')})`, name);
    const { graph, root, reduction } = differentiate(this.graph, this.root, name);
    return new Compiled(graph, root, reduction ? [...this.numbers, [name, reduction]] : this.numbers);
  }

  toNew(scope: unknown, given: FormulaOptions | undefined, surplus: readonly unknown[]): unknown {
    const { routine } = this.graph.source;
    const options = this.readOptions(given, surplus);
    const asked = options?.dtype === undefined ? undefined : checkDType(routine, 'dtype', options.dtype, 'uifb');
    const { evaluation, shape, operands, isBoolean } = this.start(scope, options, asked);
    const scalar = evaluation.scalar();
    if (scalar !== undefined && shape.length === 0 && !asked) return isBoolean ? scalar !== 0 : scalar;
    const dtype = asked ?? (isBoolean ? 'bool' : operands.isSingle && shape.length > 0 ? 'float32' : 'float64');
    checkRange(routine, evaluation, dtype);
    const out = allocateBool(routine, dtype, shape, evaluation.order());
    evaluation.write(out, shape, isBoolean);
    return shape.length === 0 ? read(out, 0) : operands.isFlat ? bufferOf(out) : wrap(out);
  }

  toGiven(scope: unknown, target: unknown, given: FormulaOptions | undefined, surplus: readonly unknown[]): unknown {
    const { routine } = this.graph.source;
    const options = this.readOptions(given, surplus);
    const out = outputOf(routine, 'out', target);
    checkDType(routine, 'the dtype of out', out.dtype, KINDS.realOrBool);
    if (options?.dtype !== undefined && checkDType(routine, 'dtype', options.dtype) !== out.dtype)
      throw typeError(routine, 'dtype', `that of out, ${out.dtype}`, options.dtype);
    const { evaluation, shape, isBoolean } = this.start(scope, options, out.dtype, out);
    checkRange(routine, evaluation, out.dtype);
    evaluation.write(out, shape, isBoolean);
    return target;
  }

  private readOptions(given: FormulaOptions | undefined, surplus: readonly unknown[]): FormulaOptions | undefined {
    const { routine } = this.graph.source;
    if (given === undefined && surplus.length === 0) return given;
    refuseOutput(routine, given);
    const options = readStrictOptions(routine, given, surplus, OPTIONS.known, OPTIONS.mistakes);
    const { keepdims = false, correction = 1 } = options ?? {};
    checkBoolean(routine, 'keepdims', keepdims);
    checkNumber(routine, 'correction', correction);
    if (!Number.isFinite(correction)) throw rangeError(routine, 'correction', 'finite', correction);
    return options;
  }

  /** Reads the scope, checks the shapes, and runs all but the last pass. */
  private start(scope: unknown, options: FormulaOptions | undefined, dtype: DType | undefined, out?: View) {
    const { source } = this.graph;
    const operands = readScope(source, this.variables, this.optional, scope);
    for (const [name, { position }] of this.numbers) {
      if (typeof operands.values.get(name) !== 'number')
        throw errorAt(TypeError, source, position, `${name} must be one number for a derivative through the reduction`);
    }
    const dims = dimSetOf(source.routine, options, operands.rank, WHOLE);
    const arithmetic: Arithmetic = operands.isSingle && dtype !== 'float64' ? 'float32' : 'float64';
    const call = { operands, arithmetic, dims, correction: options?.correction ?? 1 };
    const plan = this.planFor(operands, dims);
    let evaluation = new Evaluation(plan, call);
    const shape = evaluation.shape(options?.keepdims ?? false);
    if (out) checkFits(source.routine, shape, out, plan.isReduced);
    if (!evaluation.prepare(true)) {
      evaluation = new Evaluation(this.planFor(operands, dims, arithmetic), call);
      evaluation.prepare(false);
    }
    return { evaluation, shape, operands, isBoolean: plan.isBoolean };
  }

  private planFor({ kinds, values }: Operands, dims: number, scaledFor?: Arithmetic): Plan & { isBoolean: boolean } {
    const isWhole = dims === WHOLE;
    const key = isWhole && !scaledFor ? kinds : `${kinds} ${isWhole} ${scaledFor}`;
    let plan = this.plans.get(key);
    if (!plan) {
      const isArray = (name: string): boolean => typeof values.get(name) !== 'number';
      plan = { ...planOf(this.graph, this.root, { isArray, isWhole, scaledFor }), isBoolean: this.givesBoolean(kinds) };
      if (this.plans.size === MAX_PLANS) this.plans.clear();
      this.plans.set(key, plan);
    }
    return plan;
  }

  private givesBoolean(kinds: string): boolean {
    const truths = new Set(this.variables.filter((_, k) => 'bB'.includes(kinds[k])));
    for (const node of reachedFrom([this.root])) {
      const { kind, name, args } = node;
      if (kind === 'constant' && name === 'boolean') truths.add(node);
      if (kind === 'reduction' && (name === 'any' || name === 'every')) truths.add(node);
      if (
        kind === 'call' &&
        this.graph.givesBoolean(
          name,
          args.map((arg) => truths.has(arg)),
        )
      )
        truths.add(node);
    }
    return truths.has(this.root);
  }
}

/** A result may be broadcast to `out`, but not that of a reduction along some dimensions: the wrong ones could meet. */
function checkFits(routine: string, shape: readonly number[], out: View, isReduced: boolean): void {
  const added = out.shape.length - shape.length;
  if (
    isReduced && shape.length > 0
      ? sameShape(shape, out.shape)
      : added >= 0 && shape.every((n, d) => n === 1 || n === out.shape[d + added])
  )
    return;
  throw new RangeError(
    `${routine}: the result has shape ${showShape(shape)}, which does not fit out's, ${showShape(out.shape)}`,
  );
}

/** Integers never wrap. It takes a pass to know that before anything is written. */
function checkRange(routine: string, evaluation: Evaluation, dtype: DType): void {
  if (!isInteger(dtype) || dtype === 'uint8c') return;
  const [low, high] = evaluation.bounds();
  if (low > high) return;
  for (const value of [low, high]) {
    if (!holds(dtype, Math.trunc(value) + 0))
      throw rangeError(routine, 'each result', `within the range of ${dtype}`, value);
  }
}
