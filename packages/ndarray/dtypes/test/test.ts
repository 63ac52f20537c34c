import dtypes from '@numlet/ndarray-dtypes';
import { test } from '@numlet/testing';
import { ALL_DTYPES } from '@numlet/testing/ndarray';

test('each kind lists the dtypes that its name describes', (t) => {
  const kinds = {
    all: /./,
    typed: /^(?!generic)/,
    numeric: /\d/,
    real: /float|int/,
    floating_point: /float|complex/,
    real_floating_point: /float/,
    complex_floating_point: /complex/,
    integer: /int/,
    signed_integer: /^int/,
    unsigned_integer: /uint/,
    boolean: /bool/,
    mask_index: /uint8$/,
    integer_and_generic: /int|generic/,
    all_and_generic: /./,
  };
  for (const [kind, pattern] of Object.entries(kinds)) {
    t.deepEqual(dtypes(kind).sort(), ALL_DTYPES.filter((dtype) => pattern.test(dtype)).sort(), kind);
  }
  t.deepEqual(dtypes(), dtypes('all'));
  t.deepEqual([dtypes('floats'), dtypes('constructor')], [[], []]);
  t.ok(ALL_DTYPES.every((dtype) => dtypes[dtype] === dtype));
});
