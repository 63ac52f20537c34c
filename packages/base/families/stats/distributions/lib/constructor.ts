// Makes the constructor of a distribution, whose objects hold its parameters and have its members.
import { rangeError, typeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { applyTo, type Formula, type Loop } from './arrays.js';
import type { Curve, Definition, Requirement, Signature } from './definition.js';
import { isCount, isProbability } from './shared.js';
import { checkSurplus } from './surplus.js';

const REQUIREMENTS: Readonly<Record<Requirement, [needed: string, holds: (value: number) => boolean]>> = {
  number: ['a number', (value) => !Number.isNaN(value)],
  positive: ['a positive number', (value) => value > 0],
  probability: ['a probability', isProbability],
  integer: ['an integer', Number.isInteger],
  count: ['a nonnegative integer', isCount],
  positiveCount: ['a positive integer', (value) => isCount(value) && value > 0],
};

/** The first argument of each method, and the flags of its function. Any other member is a getter. */
const METHODS: Readonly<Record<Curve, [argument: string, first: boolean, second: boolean]>> = {
  pdf: ['x', false, false],
  logpdf: ['x', true, false],
  pmf: ['x', false, false],
  logpmf: ['x', true, false],
  cdf: ['x', false, false],
  logcdf: ['x', false, true],
  quantile: ['p', false, false],
  mgf: ['t', false, false],
};

const VALUES: unique symbol = /* @__PURE__ */ Symbol('parameters');

interface Instance {
  [VALUES]: number[];
}

function methodOf(label: string, names: readonly string[], member: Curve, f: Formula, loop?: Loop): unknown {
  const [argument, first, second] = METHODS[member];
  const count = names.length;
  return function (this: Instance, x: unknown, flag: unknown = undefined) {
    if (typeof flag === 'boolean') checkSurplus(label, [argument], [flag]);
    const values = this[VALUES];
    if (typeof x !== 'number') return applyTo(label, argument, x, f, [...values, first, second], loop);
    if (count === 1) return f(x, values[0], first, second);
    return count === 2 ? f(x, values[0], values[1], first, second) : f(x, ...values, first, second);
  };
}

/** The checks of a constructor's arguments, and of an assignment. */
function checkerOf({ name, requirements, order = [] }: Signature, names: readonly string[]) {
  const relations = order.map((relation) => relation.split(' '));
  return (given: readonly unknown[], changed?: string): number[] => {
    const values = names.map((parameter, k) => {
      const value = scalarOf(given[k]);
      const [needed, holds] = REQUIREMENTS[requirements[k]];
      if (typeof value !== 'number' || !holds(value)) throw typeError(name, parameter, needed, value);
      return value;
    });
    for (const [left, sign, right] of relations) {
      const [low, high] = [values[names.indexOf(left)], values[names.indexOf(right)]];
      if (low < high || (low === high && sign === '<=')) continue;
      if (changed === right) throw rangeError(name, right, `${sign === '<' ? 'above' : 'at least'} ${left}`, high);
      throw rangeError(name, left, `${sign === '<' ? 'below' : 'at most'} ${right}`, low);
    }
    return values;
  };
}

/** As in stdlib, it may be called without `new`, and the parameters are an object's only own keys. */
export function constructorOf<T>(
  signature: Signature,
  names: readonly string[],
  members: Definition['members'],
  loops: Definition['loops'] = {},
): T {
  const { name, defaults } = signature;
  const check = checkerOf(signature, names);
  const accessors = names.map((parameter, k) => ({
    enumerable: true,
    get(this: Instance): number {
      return this[VALUES][k];
    },
    set(this: Instance, value: number): void {
      this[VALUES][k] = check(this[VALUES].with(k, value), parameter)[k];
    },
  }));

  function Distribution(this: unknown, ...given: unknown[]): unknown {
    const self = this instanceof Distribution ? this : Object.create(Distribution.prototype);
    Object.defineProperty(self, VALUES, { value: check(given.length === 0 && defaults ? defaults : given) });
    for (let k = 0; k < names.length; k++) Object.defineProperty(self, names[k], accessors[k]);
    return self;
  }

  for (const [member, f] of Object.entries(members as Record<Curve, Formula>) as [Curve, Formula][]) {
    function get(this: Instance): number {
      const values = this[VALUES];
      if (names.length === 1) return f(values[0]);
      return names.length === 2 ? f(values[0], values[1]) : f(...(values as [number]));
    }
    const method = member in METHODS && methodOf(`${name}.${member}`, names, member, f, loops[member] as Loop);
    Object.defineProperty(Distribution.prototype, member, method ? { value: method } : { get });
  }
  return Object.defineProperty(Distribution, 'name', { value: name }) as T;
}
