import { Addon, setBackend, setThreads, status } from '@numlet/base-native';
import daxpy from '@numlet/blas-base-daxpy';
import ddot from '@numlet/blas-base-ddot';
import dgemm from '@numlet/blas-base-dgemm';
import dsum from '@numlet/blas-ext-base-dsum';
import gcusome from '@numlet/blas-ext-base-gcusome';
import dvariance from '@numlet/stats-strided-dvariance';
import { PARALLEL_LENGTH, random, test, testBackends, throws } from '@numlet/testing';

test('a routine reports the back end that was chosen, and one that is not there is refused', (t) => {
  const { available, backend } = status();
  for (const name of ['avx2', 'baseline', 'js']) {
    if (available.includes(name)) {
      setBackend(name);
      t.deepEqual([daxpy.backend, status().backend], [name, name]);
    } else {
      throws(t, () => setBackend(name), RangeError, new RegExp(name));
    }
  }
  setBackend();
  t.equal(daxpy.backend, backend);
  throws(t, () => setBackend('gpu'), TypeError, /backend must be one of/);
  throws(t, () => setThreads(0), RangeError, /count must be at least 1/);
  throws(t, () => setThreads(1.5), TypeError, /count must be an integer/);
});

test('an addon that was left behind by a bundler gives way to JavaScript', (t) => {
  const addon = new Addon({}, '@numlet/bundled', 10);
  t.deepEqual([addon.pick(1e6), addon.backend], [null, 'js']);
});

testBackends('a reduction is the same bits for any number of threads', (t) => {
  const x = Float64Array.from({ length: PARALLEL_LENGTH }, random(1));
  const results = [1, 2, 3, 7].map((count) => {
    setThreads(count);
    return [dsum(x.length, x, 1), ddot(x.length, x, 1, x, -1), dvariance(x.length, 1, x, 1)];
  });
  setThreads();
  for (const result of results.slice(1)) t.deepEqual(result, results[0]);
});

test('each kernel can be forced, and a routine names the nearest that it has', (t) => {
  const { kernels } = status();
  const backends = { avx512: 'avx2', avx2: 'avx2', baseline: 'baseline', wasm: 'js', js: 'js' };
  for (const [kernel, backend] of Object.entries(backends)) {
    if (!kernels.includes(kernel)) {
      throws(t, () => setBackend(kernel), RangeError, new RegExp(kernel));
      continue;
    }
    setBackend(kernel);
    t.deepEqual([status().kernel, status().backend, dgemm.kernel, dgemm.backend], [kernel, backend, kernel, backend]);
    t.equal(gcusome.kernel, backend, 'it has neither AVX-512 nor WebAssembly');
  }
  setBackend();
  t.equal(status().kernel, kernels[0]);
});
