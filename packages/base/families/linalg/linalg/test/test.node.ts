import { spawnSync } from 'node:child_process';
import { status } from '@numlet/base-native';
// Imported here so that it is built for the child process.
import '@numlet/linalg-solve';
import { same, test } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

const NAME = '@numlet/base-linalg';
const matrix = (m, n) => [new Float64Array(m * n), 1, m, 0];
const vector = (n) => [new Float64Array(n), 1, 0];

const CALLS = {
  product: [() => [2, 2, 2, 1, ...matrix(2, 2), ...matrix(2, 2), 0, ...matrix(2, 2)], [3, 12]],
  eliminate: [() => [2, 2, ...matrix(2, 2), ...vector(2)]],
  exchange: [() => [2, 2, 2, ...matrix(2, 2), ...vector(2)]],
  substitute: [() => [2, 2, 1, ...matrix(2, 2), ...matrix(2, 2)]],
  reflect: [() => [2, 2, 2, ...matrix(2, 2), ...vector(2)]],
  symmetric: [() => [2, ...matrix(2, 2), ...matrix(2, 4)]],
  bidiagonal: [() => [2, 2, 1, ...matrix(2, 2), ...matrix(2, 3), ...vector(2)], [2]],
  rotate: [() => [2, 2, 4, ...matrix(2, 2), ...vector(4)]],
  residual: [() => [4, 2, ...matrix(4, 2), ...matrix(2, 2), ...matrix(4, 2), ...matrix(2, 2)]],
  copy: [() => [2, 2, ...matrix(2, 2), ...matrix(2, 2), ...vector(2), ...vector(2)]],
  roots: [() => [2, 0, ...matrix(2, 4)]],
  directions: [() => [2, 2, 0, 0, ...matrix(2, 2), ...matrix(2, 2), ...matrix(2, 2)]],
  magnitudes: [() => [2, 2, ...matrix(2, 2), ...vector(2), ...vector(2)]],
};

for (const [method, [args, free]] of Object.entries(CALLS)) testBinding(NAME, method, args, free);

if (status().available.length > 1) {
  test('the addon ignores pivots and sweeps that lead outside the matrix, and refuses other layouts', (t) => {
    const { exchange, rotate, eliminate, residual } = rawAddon(NAME);
    const a = Float64Array.of(1, 2, 3, 4);
    for (const bad of [2, -1, NaN, 1e300]) {
      exchange(2, 2, 2, a, 1, 2, 0, Float64Array.of(bad, 1), 1, 0);
      rotate(2, 2, 4, a, 1, 2, 0, Float64Array.of(0, bad, 0, 1), 1, 0);
      rotate(2, 2, 4, a, 1, 2, 0, Float64Array.of(bad, 0, 0, 1), 1, 0);
    }
    rotate(2, 2, 3, a, 1, 2, 0, Float64Array.of(0, 1, 0), 1, 0);
    same(t, a, [1, 2, 3, 4]);
    t.throws(() => eliminate(2, 2, a, 2, 1, 0, ...vector(2)), /columns are not contiguous/);
    t.throws(() => eliminate(2, 2, a, 1, 2, 0, new Float64Array(2), -1, 1), /not contiguous/);
    t.throws(() => residual(2, 2, ...[0, 1, 2, 3].flatMap(() => matrix(2, 2))), /multiple of 4/);
  });
}

if (status().kernels.includes('wasm')) {
  test('a factorisation runs in JavaScript if the memory of WebAssembly cannot grow', (t) => {
    const code = `const solve = require('@numlet/linalg-solve');
      const A = Array.from({ length: 40 }, (_, i) => Array.from({ length: 40 }, (_, j) => (i === j ? 2 : 0)));
      console.log(solve.kernel, solve(A, A).get(39, 39));`;
    const options = { cwd: import.meta.dirname, env: { ...process.env, NUMLET_BACKEND: 'wasm' }, encoding: 'utf8' };
    t.equal(spawnSync(process.execPath, ['--wasm-max-mem-pages=8', '-e', code], options).stdout, 'wasm 1\n');
  });
}

testBinding('@numlet/base-linalg', 'powers', () => [
  2,
  1,
  2,
  2,
  new Float32Array(4),
  2,
  1,
  0,
  new Float64Array(2),
  1,
  0,
]);
