// Reads the operands of a call from the caller's scope.
import { typeError } from '@numlet/base-check';
import { elementOf, scalarOf } from '@numlet/base-input';
import { isNDArrayLike, read, type View } from '@numlet/base-ndarray';
import { eachValue, KINDS, numbersOf } from '@numlet/base-operands';
import { isCollection } from '@numlet/base-strided';
import { suggestionFor } from './advice.js';
import type { Node } from './graph.js';
import { errorAt, type Source } from './source.js';

export interface Operands {
  readonly values: Map<string, number | View>;
  /** A letter for each variable, on which its plan depends: n or b for a number or a boolean, N or B for an array. */
  kinds: string;
  rank: number;
  /** Whether each array is a flat one, and no ndarray. */
  isFlat: boolean;
  /** Whether an array is float32, and no other is of a wider or an integer dtype. */
  isSingle: boolean;
}

function holdsBooleans(view: View): boolean {
  if (view.dtype !== 'generic') return view.dtype === 'bool';
  let all = view.size > 0 && typeof read(view, view.offset) === 'boolean';
  if (all) {
    eachValue(view, (value) => {
      all &&= typeof value === 'boolean';
    });
  }
  return all;
}

function checkScope(routine: string, scope: unknown): Record<string, unknown> {
  const isList = Array.isArray(scope) || ArrayBuffer.isView(scope) || scope instanceof Map || isNDArrayLike(scope);
  if (typeof scope === 'object' && scope !== null && !isList) return scope as Record<string, unknown>;
  throw typeError(routine, 'scope', 'an object with a key for each variable', scope);
}

/** A variable among the `optional` ones may be absent, and then counts as one number. */
export function readScope(
  source: Source,
  variables: readonly Node[],
  optional: ReadonlySet<Node>,
  given: unknown = {},
): Operands {
  const { routine } = source;
  const scope = checkScope(routine, given);
  const operands: Operands = { values: new Map(), kinds: '', rank: 0, isFlat: true, isSingle: false };
  let isDouble = false;
  for (const variable of variables) {
    const { name, position } = variable;
    const isGiven = Object.hasOwn(scope, name);
    if (!isGiven && !optional.has(variable))
      throw errorAt(TypeError, source, position, `unknown name '${name}'`, suggestionFor(name, Object.keys(scope)));
    const own = isGiven ? scope[name] : NaN;
    const value = scalarOf(own);
    const isNDArray = isNDArrayLike(own);
    operands.isFlat &&= !isNDArray;
    if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') {
      operands.values.set(name, elementOf(routine, name, value));
      operands.kinds += typeof value === 'boolean' ? 'b' : 'n';
      continue;
    }
    if (!isNDArrayLike(value) && !(typeof value === 'object' && isCollection(value))) {
      const { message } = typeError(routine, name, 'a number, a boolean, an array-like or an ndarray', value);
      throw errorAt(TypeError, source, position, `${message.slice(routine.length + 2)},`);
    }
    const view = numbersOf(routine, name, value, KINDS.realOrBool);
    operands.values.set(name, view);
    operands.kinds += holdsBooleans(view) ? 'B' : 'N';
    operands.rank = Math.max(operands.rank, view.shape.length);
    operands.isFlat &&= view.shape.length === 1;
    // Like a number, a plain array has no precision of its own.
    if (view.dtype === 'float32') operands.isSingle = true;
    else isDouble ||= view.dtype !== 'bool' && view.dtype !== 'generic' && !Array.isArray(value);
  }
  operands.isSingle &&= !isDouble;
  return operands;
}
