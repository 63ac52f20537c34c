import { readOptions } from '@numlet/base-input';
import {
  bufferOf,
  checkDType,
  checkOrder,
  type DType,
  dtypeOfScalar,
  isNDArrayLike,
  type OutputOptions,
  read,
  scalarView,
  type View,
  viewOf,
  wrap,
} from '@numlet/base-ndarray';
import { arrayOf, KINDS, numbersIn, OUTPUT, outputOf, refuseOutput, valuesIn } from '@numlet/base-operands';
import { isComplexLike } from '@numlet/base-reinterpret';
import { broadcastShapes } from '@numlet/base-traverse';
import { accelerate } from './accelerate.js';
import { applier } from './apply.js';
import { checkInput, hasComplex, type Input, resultDType } from './signatures.js';
import { type Described, SPEC, type Spec } from './spec.js';

const OPTIONS = ['dtype', 'order'];

/** The largest array sets the order, so that most of the memory is read straight through. */
function leadOf(inputs: readonly Input[]): View {
  let lead = inputs[0];
  for (let k = 1; k < inputs.length; k++) if (lead.isScalar || inputs[k].view.size > lead.view.size) lead = inputs[k];
  return lead.view;
}

function functionOf<F>(spec: Spec, loopOf: typeof accelerate): F {
  const { name, signatures, conditions = 0, inputs: names = ['x', 'y', 'z'] } = spec;
  const { arity, scalar } = spec.real;
  const isPredicate = signatures.float === 'bool';
  const mistakes = [...OUTPUT, ...(spec.mistakes ?? [])];
  const apply = applier(spec, names, loopOf);

  function inputOf(k: number, value: unknown): Input {
    if (typeof value === 'number') return { view: scalarView('float64', value), isScalar: true };
    const isArray = isNDArrayLike(value);
    const isScalar = !isArray && (typeof value === 'boolean' ? !!signatures.bool : isComplexLike(value));
    const view = isArray
      ? viewOf(name, names[k], value)
      : isScalar
        ? scalarView(dtypeOfScalar(value), value)
        : arrayOf(name, names[k], value, 'a number, ');
    if (view.dtype !== 'float64' && k >= conditions) checkInput(name, names[k], signatures, view.dtype);
    if (view.dtype !== 'generic') return { view, isScalar };
    return {
      view: k < conditions || spec.takesAnything ? valuesIn(name, view) : numbersIn(name, names[k], view),
      isScalar,
    };
  }

  function inputsOf(a: unknown, b: unknown, c: unknown): Input[] {
    const x = inputOf(0, a);
    return arity === 1 ? [x] : arity === 2 ? [x, inputOf(1, b)] : [x, inputOf(1, b), inputOf(2, c)];
  }

  const givesComplex = (inputs: readonly Input[]): boolean =>
    signatures.complex === 'same' && hasComplex(inputs, conditions);

  function dtypeFor(inputs: readonly Input[], options: OutputOptions): DType {
    refuseOutput(name, options);
    readOptions(name, options, OPTIONS, mistakes);
    const usual = resultDType(signatures, inputs, conditions);
    if (options.dtype === undefined) return usual;
    const anyKind = usual === 'bool' ? KINDS.realOrBool : signatures.complex ? KINDS.numeric : KINDS.real;
    const kinds = givesComplex(inputs) ? KINDS.complex : anyKind;
    return checkDType(name, 'dtype', options.dtype, kinds);
  }

  function run(a: unknown, b: unknown, c: unknown, options: OutputOptions | undefined): unknown {
    const inputs = inputsOf(a, b, c);
    const dtype = options === undefined ? resultDType(signatures, inputs, conditions) : dtypeFor(inputs, options);
    const order = options?.order === undefined ? leadOf(inputs).order : checkOrder(name, options.order);
    let { shape } = inputs[0].view;
    for (let k = 1; k < arity; k++) shape = broadcastShapes(name, shape, inputs[k].view.shape);
    const out = signatures.create(name, dtype, shape, order);
    apply(out, inputs);
    if (shape.length > 1 || isNDArrayLike(a) || isNDArrayLike(b) || isNDArrayLike(c)) return wrap(out);
    return shape.length > 0 ? bufferOf(out) : read(out, 0);
  }

  function into(a: unknown, b: unknown, c: unknown, target: unknown): unknown {
    const inputs = inputsOf(a, b, c);
    const out = outputOf(name, 'out', target);
    if (givesComplex(inputs) && !spec.complex?.takesRealOut)
      checkDType(name, 'the dtype of out', out.dtype, KINDS.complex);
    apply(out, inputs);
    return target;
  }

  // With numbers, `map` and `reduce` pass an index where the options go.
  const ofNumbers = (x: number, y: number, z: number): unknown =>
    isPredicate ? scalar(x, y, z) !== 0 : scalar(x, y, z);
  const none = undefined;
  const forms = [
    {
      main: (x: unknown, options?: OutputOptions) =>
        typeof x === 'number' && typeof options !== 'object' ? ofNumbers(x, 0, 0) : run(x, none, none, options),
      assign: (x: unknown, out: unknown) => into(x, none, none, out),
    },
    {
      main: (x: unknown, y: unknown, options?: OutputOptions) =>
        typeof x === 'number' && typeof y === 'number' && typeof options !== 'object'
          ? ofNumbers(x, y, 0)
          : run(x, y, none, options),
      assign: (x: unknown, y: unknown, out: unknown) => into(x, y, none, out),
    },
    {
      main: (x: unknown, y: unknown, z: unknown, options?: OutputOptions) =>
        typeof x === 'number' && typeof y === 'number' && typeof z === 'number' && options === undefined
          ? ofNumbers(x, y, z)
          : run(x, y, z, options),
      assign: into,
    },
  ];
  const { main, assign } = forms[arity - 1];
  (assign as Described)[SPEC] = spec;
  return Object.assign(Object.defineProperty(main, 'name', { value: name }), { assign }) as F;
}

/** Makes a function with `.assign`, as the type `F`: `Unary`, `Binary` or the like of the spec's signatures. */
export function elementwise<F>(spec: Spec): F {
  return functionOf(spec, accelerate);
}

/** The same for a function with no addon, whose bundle then has no calls of kernels. */
export function elementwiseInJs<F>(spec: Omit<Spec, 'addon'>): F {
  return functionOf(spec, ({ real }, arithmetic) => real[arithmetic]);
}
