import { status } from '@numlet/base-native';
import { test } from '@numlet/testing';
import { rawAddon, testBinding } from '@numlet/testing/node';

const CORE = '@numlet/base-formulas';
const [ADD, CALL, STORE, SUM] = [0, 18, 0, 1];

const matrix = (data = new Float64Array(6)) => [0, data, 3, 1, 0];
const lanes = () => [0, new Float64Array(2), 1, 0, 0];

/** By default, register 2 gets an input plus a scalar, over 2 by 3 elements. */
// biome-ignore format: each list with its length
const passOf = ({ code = [ADD, 2, 0, 1, 0], kernels = [], sink = [STORE, 2, ...matrix()], bits = 64 } = {}) => [
  2, 3, bits, 3,
  1, Int32Array.from(code), 1, 0,
  1, new Float64Array([5]), 1, 0,
  kernels.length, ...kernels,
  1, ...matrix(new Float64Array(6).fill(4)),
  1, ...sink,
];

// The stride of the one scalar is never used.
testBinding(CORE, 'pass', passOf, [10]);
testBinding(CORE, 'pass', () => passOf({ sink: [SUM, 2, ...lanes(), ...lanes()] }), [10]);
testBinding(CORE, 'interpret', () => [
  64,
  1,
  Int32Array.of(ADD, 2, 0, 1, 0),
  1,
  0,
  3,
  8,
  new Float64Array(24),
  1,
  0,
  8,
]);

if (status().available.length > 1) {
  test('the addon runs only programs that stay within their registers and kernels', (t) => {
    const { pass, interpret } = rawAddon(CORE);
    const sqrt = rawAddon('@numlet/math-special-sqrt');
    const out = new Float64Array(6);
    t.ok(
      pass(...passOf({ code: [CALL, 2, 0, 0, 0], kernels: [sqrt.float64_handle()], sink: [STORE, 2, ...matrix(out)] })),
    );
    t.deepEqual([...out], [2, 2, 2, 2, 2, 2]);
    const outside = [
      [CALL, 2, 0, 0, 0],
      [-1, 2, 0, 0, 0],
      [ADD, 3, 0, 0, 0],
      [ADD, -1, 0, 0, 0],
      [ADD, 2, 3, 0, 0],
      [ADD, 2, 0, 0, -1],
    ];
    for (const code of outside)
      t.throws(() => interpret(64, 1, Int32Array.from(code), 1, 0, 3, 8, new Float64Array(24), 1, 0, 8), /not valid/);
    t.throws(() => interpret(64, 0, new Int32Array(), 1, 0, 3, 7, new Float64Array(21), 1, 0, 7), /not valid/);
    // These write to an input and to a scalar, and read what nothing has written.
    for (const code of [...outside, [ADD, 0, 0, 1, 0], [ADD, 1, 0, 1, 0], [ADD, 2, 2, 0, 0]])
      t.throws(() => pass(...passOf({ code })), /not valid/);
    for (const kernel of [{}, 1, null, sqrt, Object.create(sqrt.float64_handle()), sqrt.float32_handle()])
      t.throws(() => pass(...passOf({ code: [CALL, 2, 0, 0, 0], kernels: [kernel] })), /must be the handle/);
    t.throws(() => pass(...passOf({ bits: 48 })), /32 or 64/);
    t.equal(pass(...passOf({ sink: [STORE, 2, 0, out, 0, 1, 0] })), false, 'it declines an output that repeats');
    t.equal(pass(...passOf({ sink: [SUM, 2, ...matrix(), ...matrix()] })), false, 'and a fold with no lanes');
  });
}
