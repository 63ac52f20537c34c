// Options. A released routine must ignore a caller's own keys; a strict one takes none that it does not know.
import { checkOptions, typeError } from '@numlet/base-check';
import { scalarOf } from './numbers.js';

/** For each piece of advice, the names of the options that call for it. Case, dots and underscores do not count. */
export type Mistakes = readonly (readonly [names: RegExp, advice: string])[];

/**
 * Whether a key is a name with two letters exchanged, or with an inner letter dropped or added. Changes at the ends, or
 * of one letter for another, make too many other words: `stats`, `side`, `border`.
 */
function isMisspelt(key: string, name: string): boolean {
  let i = 0;
  while (i < name.length && key[i] === name[i]) i++;
  const [own, right] = [key.slice(i), name.slice(i)];
  if (i === 0 || !own || !right) return false;
  if (own === right[1] + right[0] + right.slice(2)) return true;
  return name.length > 4 ? own === right.slice(1) || own.slice(1) === right : own === key[i - 1] + right;
}

/** What to say of a key that is another library's, or a slip for one of `known`. */
function adviceOn(key: string, options: object, known: readonly string[], mistakes: Mistakes): string | undefined {
  if (key === '0') return 'is this a typed array that went through JSON?';
  const plain = key.replace(/[._]/g, '').toLowerCase();
  for (const name of known) {
    if (name.toLowerCase() === plain) return `use ${name}`;
    if (!(name in options) && isMisspelt(plain, name.toLowerCase())) return `did you mean ${name}?`;
  }
  return mistakes.find(([names]) => names.test(plain))?.[1];
}

/**
 * Checks that `options` is an object or nothing, and gives it with each ndarray of rank 0 as its value. `known` are the
 * routine's own keys. Another is refused if it is a slip or one of the `mistakes`, or with `otherwise` in any case.
 */
export function readOptions<T>(
  routine: string,
  options: T,
  known: readonly string[],
  mistakes: Mistakes = [],
  otherwise?: string,
): T {
  checkOptions(routine, options);
  for (const key in options) {
    const value = options[key];
    // A loop is quicker than `includes` for so few.
    let k = 0;
    while (k < known.length && known[k] !== key) k++;
    if (k < known.length) {
      if (typeof value === 'object' && scalarOf(value) !== value) options = { ...options, [key]: scalarOf(value) };
    } else if (value !== undefined) {
      const advice = adviceOn(key, options as object, known, mistakes) ?? otherwise;
      if (advice) throw new TypeError(`${routine}: there is no option ${key}; ${advice}`);
    }
  }
  return options;
}

/** The same for a strict routine, which refuses every key that it does not know, and any argument after the options. */
export function readStrictOptions<T>(
  routine: string,
  options: T,
  surplus: readonly unknown[],
  known: readonly string[],
  mistakes: Mistakes = [],
): T {
  if (surplus.length > 0) throw typeError(routine, 'an argument after the options', 'absent', surplus[0]);
  if (options && typeof options === 'object' && 'length' in options)
    throw typeError(routine, 'options', 'an object of options', options);
  return readOptions(
    routine,
    options,
    known,
    mistakes,
    known.length > 0 ? `the options are ${known.join(', ')}` : 'it has none',
  );
}
