// Runs tape tests, as lib/shard.ts does, on the sanitised addons, and records a sample of the addons' calls for replay.c.
// NUMLET_SANITISED holds, by the file of each ordinary addon, its stand-in and the stem of its recordings.
import { appendFileSync } from 'node:fs';
import { types } from 'node:util';

export type Redirects = Record<string, { addon: string; calls: string }>;
type Fn = (...args: unknown[]) => unknown;

/** In the order of napi_typedarray_type. */
const ARRAYS = 'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64'.split(' ');

/** As in replay.c. */
const KIND = { undefined: 0, number: 1, boolean: 2, array: 3, other: 4, TypeError: 5, RangeError: 6 };

/** As in napi.h. */
const MAX_VALUES = 64;

/** What each function may record on each back end in each band of sizes, beyond its first calls there. */
const BAND_BYTES = 1_500_000;
const LARGEST_CALL_BYTES = 32_000_000;

const redirects: Redirects = JSON.parse(process.env.NUMLET_SANITISED as string);
const seen = new Map<string, number>();
const spent = new Map<string, number>();

function add(counts: Map<string, number>, key: string, amount: number): number {
  counts.set(key, (counts.get(key) ?? 0) + amount);
  return counts.get(key) as number;
}

const doubles = (...values: number[]): Uint8Array => new Uint8Array(Float64Array.from(values).buffer);
const block = (bytes: Uint8Array): Uint8Array[] => [doubles(bytes.length), bytes];
const copyOf = (buffer: ArrayBufferLike): Uint8Array =>
  buffer.byteLength > 0 ? new Uint8Array(buffer).slice() : new Uint8Array();

function encode(value: unknown, buffers: readonly ArrayBufferLike[]): Uint8Array {
  if (types.isTypedArray(value)) {
    const type = ARRAYS.indexOf(value[Symbol.toStringTag].replace('Array', ''));
    return doubles(KIND.array, type, buffers.indexOf(value.buffer), value.byteOffset, value.length);
  }
  if (typeof value === 'number' || typeof value === 'boolean') {
    return doubles(typeof value === 'number' ? KIND.number : KIND.boolean, Number(value), 0, 0, 0);
  }
  return doubles(value === undefined ? KIND.undefined : KIND.other, 0, 0, 0, 0);
}

/** Calls that differ in this are likely to take different paths through a kernel. */
function shapeOf(value: unknown): string {
  if (types.isTypedArray(value)) return value[Symbol.toStringTag];
  if (typeof value !== 'number') return typeof value;
  return Number.isFinite(value) && !Number.isInteger(value) ? 'fraction' : String(value);
}

/** Takes the 1st, 2nd, 4th, 8th... call of each shape, while there is room in its band. */
function isSampled(key: string, args: readonly unknown[], bytes: number): boolean {
  const count = add(seen, `${key} ${args.map(shapeOf)}`, 1);
  if (count & (count - 1) || bytes > LARGEST_CALL_BYTES) return false;
  const band = `${key} ${Math.floor(Math.log2(bytes + 1))}`;
  return add(spent, band, Math.min(bytes, BAND_BYTES / 2)) <= BAND_BYTES;
}

/** From base/native's addon, which is loaded before any other. */
let isaInUse: Fn;

function recorded(name: string, fn: Fn, file: string): Fn {
  return (...args) => {
    const isa = isaInUse() as number;
    const arrays = args.filter((arg) => types.isTypedArray(arg));
    const buffers = [...new Set(arrays.map((array) => array.buffer))];
    const bytes = buffers.reduce((sum, buffer) => sum + buffer.byteLength, 0);
    if (args.length > MAX_VALUES || !isSampled(`${file} ${name} ${isa}`, args, bytes)) return fn(...args);
    const before = buffers.map(copyOf);
    const write = (outcome: Uint8Array): void => {
      const contents = buffers.flatMap((buffer, i) => {
        const after = copyOf(buffer);
        return [...block(before[i]), ...block(Buffer.compare(before[i], after) === 0 ? new Uint8Array() : after)];
      });
      const head = [...block(Buffer.from(`${name}\0`)), doubles(isa, buffers.length, args.length)];
      appendFileSync(file, Buffer.concat([...head, ...contents, ...args.map((arg) => encode(arg, buffers)), outcome]));
    };
    try {
      const result = fn(...args);
      // An object that a call accepts is a handle, which means nothing in another process.
      if (!args.some((arg) => typeof arg === 'object' && !types.isTypedArray(arg))) write(encode(result, buffers));
      return result;
    } catch (error) {
      write(doubles(error instanceof TypeError ? KIND.TypeError : KIND.RangeError, 0, 0, 0, 0));
      throw error;
    }
  };
}

const { dlopen } = process;

process.dlopen = (module: object, file: string): void => {
  const redirect = redirects[file];
  dlopen.call(process, module, redirect?.addon ?? file);
  if (!redirect) return;
  const holder = module as { exports: Record<string, Fn> };
  if ('bestIsa' in holder.exports) {
    isaInUse = holder.exports.isa;
    return;
  }
  const wrapped = Object.entries(holder.exports).map(([name, fn]) => [
    name,
    name === 'attach' || name.endsWith('_handle') ? fn : recorded(name, fn, `${redirect.calls}.${process.pid}`),
  ]);
  holder.exports = Object.fromEntries(wrapped);
};

await import('../lib/shard.ts');
