import BooleanArray from '@numlet/array-bool';
import { type BenchOptions, bench, values } from '@numlet/benchmark';

/** The range of an input's values, or `'bool'` for a random mask. */
type Range = readonly [low: number, high: number] | 'bool';

type Call = (...args: unknown[]) => unknown;

const maskOf = (data: Float64Array): unknown => new BooleanArray(Array.from(data, (value) => value > 0));

/** Times `.assign`, in each precision that the function has. */
export function benchFunction(f: { readonly name: string; readonly assign: unknown }, ranges: readonly Range[]): void {
  const isLogic = ranges.every((range) => range === 'bool');
  for (const Type of isLogic ? [Float64Array] : [Float64Array, Float32Array]) {
    bench(
      `${f.name}.assign, ${isLogic ? 'BooleanArray' : Type.name}`,
      (N) => {
        // Each input starts at another place in the sequence.
        const inputs = ranges.map((range, k) =>
          range === 'bool' ? maskOf(values(N + k).subarray(k)) : new Type(values(N + k, ...range).subarray(k)),
        );
        const out = (f as unknown as Call)(...inputs);
        return () => (f.assign as Call)(...inputs, out);
      },
      { routine: 'backend' in f ? (f as BenchOptions['routine']) : undefined },
    );
  }
}
