import { rangeError, typeError } from '@numlet/base-check';

const NAMES = ['NaN', 'Infinity', '-Infinity', '-0'] as const;

/** The positions of the numbers that JSON cannot hold. */
export type Special = { [value in (typeof NAMES)[number]]?: number[] };

/** `{ special }` for some values, or an empty object if JSON holds them all. */
export function specialOf(values: readonly unknown[]): { special?: Special } {
  const fields: { special?: Special } = {};
  values.forEach((value, index) => {
    if (typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0))) {
      const name = (value === 0 ? '-0' : `${value}`) as 'NaN';
      ((fields.special ??= {})[name] ??= []).push(index);
    }
  });
  return fields;
}

/** Puts back into `data` the numbers that `special` lists. */
export function restoreSpecial(
  routine: string,
  data: { [index: number]: unknown; length: number },
  special: unknown,
): void {
  if (typeof special !== 'object' || special === null) throw typeError(routine, 'special', 'an object', special);
  for (const [name, positions] of Object.entries(special)) {
    if (!NAMES.includes(name as 'NaN') || !Array.isArray(positions)) {
      throw typeError(routine, 'each key of special', `one of ${NAMES.join(', ')}, with an array`, name);
    }
    for (const position of positions) {
      if (!Number.isInteger(position) || position < 0 || position >= data.length) {
        throw rangeError(routine, `each of special['${name}']`, 'a position in data', position);
      }
      data[position] = Number(name);
    }
  }
}

/** The numbers of a stored value of the given `type`. JSON.stringify leaves null for one that is not finite. */
export function storedNumbers(
  type: string,
  json: unknown,
  pick: (fields: Record<string, unknown>) => unknown,
): number[] {
  const routine = `${type}.fromJSON`;
  const fields = json as Record<string, unknown>;
  if (fields?.type !== type) throw typeError(routine, 'json', `an object whose type is '${type}'`, json);
  const values = pick(fields);
  if (!Array.isArray(values)) throw typeError(routine, 'data', 'an array', values);
  const numbers = Array.from(values, (value) => {
    if (value !== null && typeof value !== 'number') throw typeError(routine, 'each part', 'a number', value);
    return value ?? NaN;
  });
  if (fields.special !== undefined) restoreSpecial(routine, numbers, fields.special);
  return numbers;
}
