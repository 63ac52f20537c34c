import { rangeError, typeError } from '@numlet/base-check';
import { checkPaired, elementsOf } from './read.js';

/** Splits values by their labels, into two groups or more, in the order in which they first appear. */
export function groupsOf(
  routine: string,
  name: string,
  labels: unknown,
  x: Float64Array,
): [names: string[], groups: Float64Array[]] {
  const elements = elementsOf(routine, name, labels);
  checkPaired(routine, name, elements, x.length);
  // By the label and by its text too, so that each label is turned into text once.
  const known = new Map<unknown, number>();
  const names: string[] = [];
  const sizes: number[] = [];
  const members = new Array<number>(x.length);
  for (let i = 0; i < x.length; i++) {
    const label = elements[i];
    let group = known.get(label);
    if (group === undefined) {
      const text = label instanceof Date ? label.toJSON() : String(label);
      if (
        label === null ||
        label === undefined ||
        label !== label ||
        (text ?? '[object Object]') === '[object Object]'
      ) {
        throw typeError(routine, `${name}[${i}]`, 'the label of a group', label);
      }
      group = known.get(text) ?? names.push(text) - 1;
      sizes[group] ??= 0;
      known.set(label, group).set(text, group);
    }
    members[i] = group;
    sizes[group]++;
  }
  if (names.length < 2) throw rangeError(routine, `the number of groups in ${name}`, 'at least 2', names.length);
  const groups = sizes.map((size) => new Float64Array(size));
  for (let i = x.length - 1; i >= 0; i--) groups[members[i]][--sizes[members[i]]] = x[i];
  return [names, groups];
}
