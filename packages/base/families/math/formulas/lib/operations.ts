// The functions that a formula can call, as its interpreters see them.
import { normalDensity, normalQuantile, normalTail } from '@numlet/base-distributions';
import { FLOATING, type Loop, type Loops, type Spec } from '@numlet/base-elementwise';
import { accelerate, handleOf, specOf } from '@numlet/base-elementwise/internal';
import { pickNormalKernels } from '@numlet/base-normal-kernels';
import { digamma } from '@numlet/base-special';
import { divideSum } from '@numlet/base-sums/internal';
import { loops1, loops2, loops3 } from './generated/loops.js';

export type Arithmetic = 'float64' | 'float32';

/** Element-wise routines, each with its differential: a formula in its inputs x, y and z, and in theirs, dx, dy and dz. */
export type FunctionList = readonly (readonly [routine: { readonly assign: object }, differential?: string])[];

export interface Operation {
  readonly name: string;
  readonly arity: number;
  /** The values of its last arguments, where a call leaves them out. */
  readonly defaults?: readonly number[];
  /** Whether its result is true or false, as 1 or 0. */
  readonly isTest: boolean;
  readonly differential?: string;
  readonly scalar: Loops['scalar'];
  /** Its loop over registers, which calls its own kernel where that pays. */
  readonly loops: Readonly<Record<Arithmetic, Loop>>;
  /** What lets the interpreter in C call its kernel, if it has one. */
  handle(arithmetic: Arithmetic): object | undefined;
}

export type Operations = ReadonlyMap<string, Operation>;

function operationOf(spec: Spec, differential?: string): Operation {
  const { name, real } = spec;
  const isTest = spec.signatures.float === 'bool';
  // A kernel takes and gives truth as bytes, but a register holds it as a float.
  const hasMask = isTest || spec.conditions !== undefined;
  const handles: Partial<Record<Arithmetic, object>> = {};
  return {
    name,
    arity: real.arity,
    isTest,
    differential,
    scalar: real.scalar,
    loops: hasMask ? real : { float64: accelerate(spec, 'float64'), float32: accelerate(spec, 'float32') },
    handle: (arithmetic) => (handles[arithmetic] ??= handleOf(spec, arithmetic)),
  };
}

function ownOperation(name: string, loops: Loops, differential?: string): Operation {
  return {
    name,
    arity: loops.arity,
    isTest: false,
    differential,
    scalar: loops.scalar,
    loops,
    handle: () => undefined,
  };
}

/** A function of the normal distribution. Its second input is the mean, and its third the deviation. */
function normalOperation(member: string, scalar: Loops['scalar'], differential: string): Operation {
  const spec = {
    name: `normal_${member}`,
    signatures: FLOATING,
    real: loops3(scalar),
    addon: { pick: pickNormalKernels },
    shared: true,
  };
  return { ...operationOf(spec, differential), name: `normal.${member}`, defaults: [0, 1] };
}

/** The density and the standard score. Where the first is 0 the second may be infinite, and must not give NaN. */
const DENSITY_AND_SCORE = 'p = normal.pdf(x, y, z); s = p == 0 ? 0 : (x - y) / z;';

/** The listed functions by name, those of the normal distribution, and three that no user's text can name. */
export function operationsOf(list: FunctionList): Operations {
  const operations = [
    ...list.map(([routine, differential]) => operationOf(specOf(routine), differential)),
    normalOperation(
      'pdf',
      (x, mu, sigma) => normalDensity(x, mu, sigma, false),
      `${DENSITY_AND_SCORE} p * (s * (dy - dx) + (s * s - 1) * dz) / z`,
    ),
    normalOperation(
      'cdf',
      (x, mu, sigma) => normalTail(x, mu, sigma, false, false),
      `${DENSITY_AND_SCORE} p * (dx - dy - s * dz)`,
    ),
    normalOperation(
      'quantile',
      (p, mu, sigma) => normalQuantile(p, mu, sigma, false),
      's = normal.quantile(x); dy + s * dz + z * dx / normal.pdf(s)',
    ),
    // Unlike mod, it has the sign of x.
    ownOperation(
      '%',
      loops2((x, y) => x % y),
      'dx - trunc(x / y) * dy',
    ),
    ownOperation('#digamma', loops1(digamma)),
    ownOperation('#divideSum', loops3(divideSum)),
  ];
  return new Map(operations.map((operation) => [operation.name, operation]));
}
