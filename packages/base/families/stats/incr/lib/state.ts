import { checkNumber, rangeError, typeError } from '@numlet/base-check';

/** JSON has no way to write these four as numbers. */
export type StoredNumber = number | 'NaN' | 'Infinity' | '-Infinity' | '-0';

/** A checkpoint. It survives JSON and structured cloning unchanged. */
export interface AccumulatorState {
  /** The factory's name. */
  kind: string;
  version: number;
  /** The numbers that the factory was given: any window, then any known means. */
  args: StoredNumber[];
  /** How many values or pairs were taken. */
  count: number;
  values: StoredNumber[];
  checksum: number;
}

/** A state's numbers, decoded. */
export type Contents = [args: number[], count: number, values: number[]];

function encode(x: number): StoredNumber {
  return Object.is(x, -0) ? '-0' : Number.isFinite(x) ? x : (String(x) as StoredNumber);
}

function isStored(list: unknown): list is StoredNumber[] {
  return Array.isArray(list) && list.findIndex((x) => typeof x === 'object' || encode(Number(x)) !== x) < 0;
}

/** 32-bit FNV-1a, a field at a time, as a long window would not fit one string. */
function checksumOf({ kind, args, count, values }: Omit<AccumulatorState, 'checksum'>): number {
  let hash = 0x811c9dc5;
  for (const list of [[kind], args, [count], values]) {
    for (const item of list) {
      const text = `${item},`;
      for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193);
    }
  }
  return hash >>> 0;
}

export function writeState(
  kind: string,
  args: number[],
  count: number,
  values: number[],
  version = 1,
): AccumulatorState {
  const state = { kind, version, args: args.map(encode), count, values: values.map(encode) };
  return { ...state, checksum: checksumOf(state) };
}

export function checkIntact(kind: string, intact: boolean): void {
  if (!intact) throw new TypeError(`${kind}: state is damaged`);
}

export function readState(kind: string, state: AccumulatorState, version = 1): Contents {
  if (typeof state !== 'object' || state === null) throw typeError(kind, 'state', 'an object', state);
  if (state.kind !== kind) throw typeError(kind, 'state.kind', `'${kind}'`, state.kind);
  if (state.version !== version) throw rangeError(kind, 'state.version', `${version}`, state.version);
  const { args, count, values } = state;
  const formed = isStored(args) && isStored(values) && Number.isSafeInteger(count) && count >= 0;
  checkIntact(kind, formed && state.checksum === checksumOf(state));
  return [args.map(Number), count, values.map(Number)];
}

/** The known means among a factory's arguments: `arity` of them, or none. As in stdlib, undefined is not "none". */
export function readMeans(kind: string, arity: number, given: unknown[]): number[] {
  return (given.length > 0 ? [[], ['mean'], ['meanx', 'meany']][arity] : []).map((name, i) => {
    const mean = given[i];
    checkNumber(kind, name, mean);
    return mean;
  });
}

/** Null, as a call: V8 leaves out a call that has never run, and so need not box a result that might be null. */
export function nothing(): null {
  return null;
}
