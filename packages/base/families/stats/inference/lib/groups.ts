import { rangeError, typeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { isOptions, type TestOptions, testOptionsOf } from './options.js';
import { checkPaired, elementsOf, type finiteOf, type Labels, type Sample } from './read.js';

/** What stats/group-by gives. */
export interface GroupedRows {
  readonly keys: readonly unknown[] | object;
  readonly codes: ArrayLike<number>;
}

/** The group of each value: its label, or the result of stats/group-by. */
export type Grouping = Labels | GroupedRows;

/** A sample for each group, in a list or by name. */
export type Samples = readonly Sample[] | Readonly<Record<string, Sample>>;

export type Groups = [names: string[], samples: Float64Array[]];

type Reader = typeof finiteOf;

/** The name of each group, and the group of each value. */
type Membership = [names: string[], members: ArrayLike<number>];

/** The name of a label's group, or null if it can have none. */
function textOf(label: unknown): string | null {
  if (label === null || label === undefined || label !== label) return null;
  const text = label instanceof Date ? label.toJSON() : String(label);
  return text === '[object Object]' ? null : text;
}

/** The groups are in the order in which they first appear. */
function byLabels(routine: string, name: string, labels: unknown): Membership {
  const elements = elementsOf(routine, name, labels);
  // By the label and by its text too, so that each label is turned into text once.
  const known = new Map<unknown, number>();
  const names: string[] = [];
  const members = new Array<number>(elements.length);
  for (let i = 0; i < members.length; i++) {
    const label = elements[i];
    let group = known.get(label);
    if (group === undefined) {
      const text = textOf(label);
      if (text === null) throw typeError(routine, `${name}[${i}]`, 'the label of a group', label);
      group = known.get(text) ?? names.push(text) - 1;
      known.set(label, group).set(text, group);
    }
    members[i] = group;
  }
  return [names, members];
}

/** The groups are in the order of their keys. Several keys are joined by commas. */
function byCodes(routine: string, name: string, { keys, codes }: GroupedRows): Membership {
  const lists: unknown[][] = Array.isArray(keys) ? [keys] : Object.values(keys ?? {});
  if (!(lists.length > 0 && lists.every(Array.isArray)))
    throw typeError(routine, `${name}.keys`, 'those of groupBy', keys);
  const parts = lists[0].map((_, group) => lists.map((list) => textOf(list[group])));
  const isNamed = parts.map((texts) => !texts.includes(null));
  const members = elementsOf(routine, `${name}.codes`, codes) as ArrayLike<number>;
  for (let i = 0; i < members.length; i++) {
    if (!isNamed[members[i]]) throw typeError(routine, `the key of row ${i} in ${name}`, 'the label of a group', null);
  }
  return [parts.map((texts) => texts.join(', ')), members];
}

const isCoded = (value: unknown): value is GroupedRows => isOptions(value) && 'codes' in (value as object);

/** Splits values into two groups or more. */
function split(routine: string, name: string, grouping: unknown, x: Float64Array): Groups {
  const [names, members] = isCoded(grouping) ? byCodes(routine, name, grouping) : byLabels(routine, name, grouping);
  checkPaired(routine, name, members, x.length);
  const sizes = names.map(() => 0);
  for (let i = 0; i < x.length; i++) sizes[members[i]]++;
  const groups = sizes.map((size) => new Float64Array(size));
  for (let i = x.length - 1; i >= 0; i--) groups[members[i]][--sizes[members[i]]] = x[i];
  const isUsed = (_: unknown, group: number): boolean => groups[group].length > 0;
  const used: Groups = [names.filter(isUsed), groups.filter(isUsed)];
  if (used[0].length < 2) throw rangeError(routine, `the number of groups in ${name}`, 'at least 2', used[0].length);
  return used;
}

/** Whether an argument is a list of samples, and not one sample. */
export function isSampleList(x: unknown): x is unknown[] {
  const first: unknown = Array.isArray(x) ? scalarOf(x[0]) : null;
  return typeof first === 'object' && first !== null && !isOptions(first);
}

/** A list's samples are named by their positions. */
function listed(routine: string, samples: object, read: Reader): Groups {
  const entries = Array.isArray(samples) ? [...samples.entries()] : Object.entries(samples);
  if (entries.length < 2) throw rangeError(routine, 'the number of samples', 'at least 2', entries.length);
  return [entries.map(([key]) => `${key}`), entries.map(([key, x]) => read(routine, `samples[${key}]`, x, 1))];
}

/**
 * Parts `(samples, ...rest)` or `(x, grouping, ...rest)`. `name` is that of the grouping. The groups are read by a call,
 * so that the options in the rest can be checked first.
 */
export function oneWayOf(
  routine: string,
  name: string,
  args: unknown[],
  read: Reader,
): [readGroups: () => Groups, rest: unknown[]] {
  const [x, grouping] = args;
  if (isSampleList(x) || isOptions(x)) return [() => listed(routine, x as object, read), args.slice(1)];
  return [() => split(routine, name, grouping, read(routine, 'x', x, 2)), args.slice(2)];
}

/** The same for a test that also takes a sample in each argument, or `(x, { groups })`. `known` are its options. */
export function variadicSamplesOf<Options extends TestOptions & { groups?: Grouping }>(
  routine: string,
  args: unknown[],
  read: Reader,
  known: readonly string[],
): [Groups, Options | undefined] {
  const last = args.at(-1);
  const hasOptions =
    args.length > 1 && (last === undefined || (isOptions(last) && !(args.length === 2 && isCoded(last))));
  const options = testOptionsOf(routine, hasOptions ? (last as Options) : undefined, known);
  const data = hasOptions ? args.slice(0, -1) : args;
  const [x, second] = data;
  if (options?.groups === undefined) {
    if (data.length === 2 && isCoded(second)) return [oneWayOf(routine, 'groups', data, read)[0](), options];
    if (data.length > 1) return [listed(routine, data, read), options];
    if (isSampleList(x) || isOptions(x)) return [listed(routine, x as object, read), options];
  } else if (data.length === 1) {
    return [split(routine, 'options.groups', options.groups, read(routine, 'x', x, 2)), options];
  }
  throw rangeError(routine, 'the number of samples', 'at least 2, or 1 with options.groups', data.length);
}
