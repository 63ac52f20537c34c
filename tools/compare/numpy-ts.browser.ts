// numpy-ts in Chromium. Its inputs stay in its own WebAssembly memory, so unlike us it pays for no copies.
import * as np from 'numpy-ts';

np.configureWasm({ maxMemory: 2 ** 30 });

export { np };

export function tensor(values: Float64Array, shape: number[], dtype: 'float64' | 'complex128' = 'float64'): np.NDArray {
  const x = np.zeros(shape, dtype);
  (x.data as Float64Array).set(values);
  return x;
}

/** A peer's call: it reads one number of the first result, and disposes of them all, as the manual advises. */
export function reading(index: number, compute: () => np.NDArray | np.NDArray[]): () => number {
  return () => {
    const results = [compute()].flat();
    const value = results[0].data[index] as number;
    for (const result of results) result.dispose();
    return value;
  };
}
