// The two routines, over a list of functions.
import { typeError } from '@numlet/base-check';
import { Compiled } from './compiled.js';
import { Graph } from './graph.js';
import { type FunctionList, type Operations, operationsOf } from './operations.js';
import { parse } from './parser.js';
import type { Evaluate, FormulaMaker, FormulaOptions } from './types.js';

/** The cache holds at most so many formulas, and so many characters of them. */
const CACHED_FORMULAS = 256;
const CACHED_CHARACTERS = 100_000;

/** Makes a parser that remembers its results, and forgets the oldest first. */
function cachingParser(routine: string, functions: FunctionList): (text: unknown) => Compiled {
  const cache = new Map<unknown, Compiled>();
  let characters = 0;
  let operations: Operations | undefined;
  return (text) => {
    const known = cache.get(text);
    if (known) return known;
    if (typeof text !== 'string') throw typeError(routine, 'text', 'a string', text);
    const graph = new Graph({ routine, text }, (operations ??= operationsOf(functions)));
    const compiled = new Compiled(graph, parse(graph));
    characters += text.length;
    for (const oldest of cache.keys()) {
      if (cache.size < CACHED_FORMULAS && characters <= CACHED_CHARACTERS) break;
      cache.delete(oldest);
      characters -= (oldest as string).length;
    }
    cache.set(text, compiled);
    return compiled;
  };
}

export function evaluator<Test extends string>(functions: FunctionList): Evaluate<Test> {
  const compile = cachingParser('evaluate', functions);
  const evaluate = (text: string, scope?: object, options?: FormulaOptions, ...surplus: unknown[]): unknown =>
    compile(text).toNew(scope, options, surplus);
  evaluate.assign = (
    text: string,
    scope: object,
    out: unknown,
    options?: FormulaOptions,
    ...surplus: unknown[]
  ): unknown => compile(text).toGiven(scope, out, options, surplus);
  return evaluate as Evaluate<Test>;
}

function formulaOf(compiled: Compiled): unknown {
  const formula = (scope?: object, options?: FormulaOptions, ...surplus: unknown[]): unknown =>
    // `map` passes an index and its array.
    typeof options === 'number' && Array.isArray(surplus[0])
      ? compiled.toNew(scope, undefined, [])
      : compiled.toNew(scope, options, surplus);
  return Object.assign(formula, {
    assign: (scope: object, out: unknown, options?: FormulaOptions, ...surplus: unknown[]): unknown =>
      compiled.toGiven(scope, out, options, surplus),
    variables: Object.freeze(compiled.variables.map(({ name }) => name)),
    derivative(name: string, ...surplus: unknown[]): unknown {
      if (surplus.length > 0 && !Array.isArray(surplus[1]))
        throw typeError(
          'formula',
          'an argument after the name',
          'absent (call derivative again for a higher one)',
          surplus[0],
        );
      return formulaOf(compiled.derivative(name));
    },
  });
}

export function formulaMaker<Test extends string>(functions: FunctionList): FormulaMaker<Test> {
  const compile = cachingParser('formula', functions);
  const formula = (text: string, ...surplus: unknown[]): unknown => {
    if (surplus.length > 0 && !Array.isArray(surplus[1]))
      throw typeError('formula', 'an argument after the text', 'absent (the result takes the scope)', surplus[0]);
    return formulaOf(compile(text));
  };
  return formula as FormulaMaker<Test>;
}
