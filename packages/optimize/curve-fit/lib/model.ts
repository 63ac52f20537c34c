// The two kinds of model: a function of one point, and a formula over all of them.
import { checkFunction, typeError } from '@numlet/base-check';
import { plainOf, realOf } from '@numlet/base-solving';
import { formula } from '@numlet/math-formula';

export const NAME = 'curveFit';

/** The values of x, or its rows. */
export type Points = Float64Array | number[][];

type Curve = (x: Points, params: Float64Array, out: Float64Array) => void;

export interface Model {
  readonly value: Curve;
  /** The exact derivative by each parameter. */
  readonly slopes?: readonly Curve[];
}

/** Values in the form of the start, which has these `names` if it is a record. */
export function formOf(
  names: readonly string[] | undefined,
  values: ArrayLike<number>,
): number[] | Record<string, number> {
  return names ? Object.fromEntries(names.map((name, j) => [name, values[j]])) : plainOf(values);
}

export function modelOf(model: unknown, names: readonly string[] | undefined): Model {
  if (typeof model !== 'string') {
    checkFunction(NAME, 'model', model);
    return {
      value(x, params, out) {
        const given = formOf(names, params);
        for (let i = 0; i < out.length; i++)
          out[i] = realOf(NAME, 'the result of model', (model as (...args: unknown[]) => unknown)(x[i], given));
      },
    };
  }
  const f = formula(model);
  const wanted = f.variables.filter((name) => name !== 'x');
  if (names?.length !== wanted.length || !wanted.every((name) => names.includes(name)))
    throw typeError(
      NAME,
      'the keys of p0',
      `the formula's names other than x (${wanted.join(', ')})`,
      names?.join(', '),
    );
  const curveOf =
    (g: Pick<typeof f, 'assign'>): Curve =>
    (x, params, out) => {
      if (Array.isArray(x)) throw typeError(NAME, 'the x of a formula', 'a list of numbers', x);
      g.assign({ ...formOf(names, params), x }, out);
    };
  return { value: curveOf(f), slopes: names.map((name) => curveOf(f.derivative(name))) };
}
