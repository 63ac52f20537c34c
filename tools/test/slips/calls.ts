// The calls that a routine's README makes, so that they can be made again with a slip in them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import ndarray from '@numlet/ndarray-ctor';
import { put } from '../../lib/checks.ts';
import { codeBlocks } from '../../lib/markdown.ts';
import { root } from '../../lib/shell.ts';

export const isRecord = (value) =>
  value?.constructor === Object && !value.strides && !value.next && !value.get && !value.codes;

/** A copy that shares no data, as a call may write to its arguments. What was one object stays one. */
export function copyOf(value, copies = new Map()) {
  if (typeof value !== 'object' || value === null) return value;
  if (!copies.has(value)) {
    const inner = (part) => copyOf(part, copies);
    let copy = value;
    if (Array.isArray(value)) copy = value.map(inner);
    else if (value.strides && value.iget)
      copy = ndarray(value.dtype, inner(value.data), value.shape, value.strides, value.offset, value.order);
    else if (value.BYTES_PER_ELEMENT && value.slice) copy = value.slice();
    else if (isRecord(value)) copy = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
    copies.set(value, copy);
  }
  return copies.get(value);
}

/** Each call as its label, its arguments, and a function that makes it with any arguments. */
export async function callsOf(pkg, routine) {
  const calls = [];
  const spy = (f, label) => {
    const record = (make, args) => {
      calls.push({ label, args: copyOf(args), make });
      return make(args);
    };
    return new Proxy(f, {
      // With no `this`, as a method may be imported by name.
      apply: (_, __, args) => record((given) => f(...given), args),
      construct: (_, args) => record((given) => new f(...given), args),
      get: (_, key) =>
        typeof key === 'string' && typeof f[key] === 'function' && Object.hasOwn(f, key) && f === routine
          ? spy(f[key], `${label}.${key}`)
          : f[key],
    });
  };
  globalThis.$spied = spy(routine, pkg.path);
  for (const [i, code] of codeBlocks(readFileSync(join(pkg.dir, 'README.md'), 'utf8'), 'js').entries()) {
    const spied = code
      .replace(new RegExp(`^import (\\w+) from 'numlet/${pkg.path}';`, 'm'), 'const $1 = globalThis.$spied;')
      .replace(/^.*\/\/ throws .*$/gm, '');
    const file = put(join(root, '.cache/slips', `${pkg.path}.${i}.mjs`), `const console = { log() {} };\n${spied}`);
    await import(pathToFileURL(file).href);
  }
  return calls;
}

/** The numbers in a result, whatever holds them. A function or an iterator is asked for a few. */
function contentOf(value) {
  if (typeof value === 'function') return [[], [3, 1], [5, 2], [4, 7]].map((args) => outcomeOf(() => value(...args)));
  if (typeof value !== 'object' || value === null) return value;
  if (value.ndims === 0) return contentOf(value.get());
  if (value.next) return Array.from({ length: 5 }, () => contentOf(value.next().value));
  if (value[Symbol.iterator]) return Array.from(value, contentOf);
  return Object.entries(value).flatMap(([key, part]) => (typeof part === 'function' ? [] : [key, contentOf(part)]));
}

const show = (result) => inspect(contentOf(result), { depth: null, maxArrayLength: null, breakLength: Infinity });

/** The result or the error as text; for a routine that gives a promise, a promise of that. */
export function outcomeOf(call) {
  try {
    const result = call();
    return result instanceof Promise ? result.then(show, String) : show(result);
  } catch (error) {
    return String(error);
  }
}
