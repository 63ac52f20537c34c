// Test support that needs Node: for files named test*.node.ts.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { status } from '@numlet/base-native';
import { addonFile, addonPackages } from '@numlet/base-native/kit';
import { test } from './backends.ts';

type Binding = Record<string, (...args: unknown[]) => unknown>;
type Typed = Float64Array;
type Resizable = new (bytes: number, options: { maxByteLength: number }) => ArrayBuffer & { resize(to: number): void };

const { Float16Array: Half } = globalThis as { Float16Array?: Float32ArrayConstructor };

const require = createRequire(import.meta.url);

/** The addon of a package, or of the core that has its kernels, with none of the JavaScript checks in front. */
export function rawAddon(name: string): Binding {
  const owner = addonPackages(dirname(require.resolve(`${name}/package.json`))).find((pkg) => pkg.addon.length > 0);
  return require(addonFile(owner?.dir as string));
}

/** Arrays of the same type as `good` that no longer hold what it holds, by name. */
function spoiled(good: Typed): Record<string, unknown> {
  const Type = good.constructor as Float64ArrayConstructor;
  const detached = good.slice();
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  const shrunk = (length?: number): Typed => {
    const buffer = new (ArrayBuffer as unknown as Resizable)(good.byteLength, { maxByteLength: good.byteLength });
    const array = new Type(buffer, 0, length);
    buffer.resize(good.byteLength - good.BYTES_PER_ELEMENT);
    return array;
  };
  return {
    short: good.slice(1),
    detached,
    'shrunk, tracking its buffer': shrunk(),
    'shrunk, out of bounds': shrunk(good.length),
    'another type': new BigInt64Array(good.length),
    // Some releases of Node have this kind of array, and no name for it in Node-API.
    ...(Half && { 'a Float16Array': new Half(good.length) }),
    'a plain array': Array.from(good),
    'a DataView': new DataView(good.buffer),
    'an impostor': Object.create(Type.prototype),
    null: null,
  };
}

const NOT_NUMBERS = [undefined, null, '1', 1n, {}];
const NOT_INDICES = [0.5, NaN, Infinity, 2 ** 31, 2 ** 53 - 1, 2 ** 62, 2 ** 64, -(2 ** 53 - 1), -(2 ** 63), -1e300];

/**
 * Tests that an addon's function throws on each bad argument. `args` makes a valid call whose arrays have no element
 * to spare and whose counts exceed 1; `free` lists the positions of the numbers that may have any value.
 */
export function testBinding(name: string, method: string, args: () => unknown[], free: readonly number[] = []): void {
  // With no compiler there are no addons; a test of the whole library makes that a failure in CI.
  if (status().available.length === 1) return;
  test(`${name}: the addon's ${method} refuses bad arguments`, (t) => {
    const fn = rawAddon(name)[method];
    const refuses = (list: unknown[], what: string): void => t.throws(() => fn(...list), /^(Type|Range)Error/, what);
    t.doesNotThrow(() => fn(...args()), 'the valid call');
    refuses([], 'no arguments');
    for (const [i, good] of args().entries()) {
      const numbers = [...NOT_NUMBERS, ...(free.includes(i) ? [] : NOT_INDICES)].map((bad) => [String(bad), bad]);
      for (const [what, bad] of ArrayBuffer.isView(good) ? Object.entries(spoiled(good as Typed)) : numbers) {
        refuses(args().with(i, bad), `argument ${i}: ${what}`);
      }
    }
  });
}
