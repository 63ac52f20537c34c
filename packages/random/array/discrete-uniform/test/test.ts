import discreteUniform from '@numlet/random-array-discrete-uniform';
import { test, throws } from '@numlet/testing';
import { testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('discreteUniform', discreteUniform, true);

test('discreteUniform array: a dtype must hold every value that could be drawn', (t) => {
  const limits = {
    int8: [-128, 127],
    uint8: [0, 255],
    uint8c: [0, 255],
    int16: [-32768, 32767],
    uint16: [0, 65535],
    int32: [-(2 ** 31), 2 ** 31 - 1],
    uint32: [0, 2 ** 32 - 1],
    float32: [-(2 ** 24), 2 ** 24],
  };
  for (const [dtype, [low, high]] of Object.entries(limits)) {
    for (const end of [low, high]) t.equal(discreteUniform(1, end, end, { dtype })[0], end);
    throws(t, () => discreteUniform(1, low - 1, high, { dtype }), RangeError, /holds the integers from/);
    throws(t, () => discreteUniform(1, low, high + 1, { dtype }), RangeError, /holds the integers from/);
  }
});
