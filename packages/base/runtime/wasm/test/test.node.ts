import { spawnSync } from 'node:child_process';
import { status } from '@numlet/base-native';
import { test } from '@numlet/testing';

/** Prints the kernels, then the last element of a product and of an exponential. */
function run(flags, before = '') {
  const code = `${before}
    const [dgemm, exp] = ['blas-base-dgemm', 'math-special-exp'].map((name) => require('@numlet/' + name));
    const x = new Float64Array(300 * 300).fill(1);
    const product = dgemm('row-major', 'transpose', 'transpose', 300, 300, 300, 1, x, 300, x, 300, 1, x.slice(), 300);
    console.log(dgemm.kernel, exp.kernel, dgemm.backend, product.at(-1), exp(x.fill(0)).at(-1));`;
  const env = { ...process.env, NUMLET_BACKEND: '' };
  return spawnSync(process.execPath, [...flags, '-e', code], { cwd: import.meta.dirname, env, encoding: 'utf8' })
    .stdout;
}

const NO_ADDONS = 'process.dlopen = () => { throw new Error("refused"); };';

if (status().kernels.includes('wasm')) {
  test('without addons Node uses WebAssembly, and without that or its memory, JavaScript', (t) => {
    t.equal(run([], NO_ADDONS), 'wasm wasm js 301 1\n');
    t.equal(run([], `${NO_ADDONS} delete globalThis.WebAssembly;`), 'js js js 301 1\n');
    for (const pages of [1, 8]) t.equal(run([`--wasm-max-mem-pages=${pages}`], NO_ADDONS), 'wasm wasm js 301 1\n');
  });
}
