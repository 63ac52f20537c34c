import { inspect } from 'node:util';
import { Complex64, Complex128 } from '@numlet/base-complex';
import { same, test } from '@numlet/testing';

for (const Type of [Complex128, Complex64]) {
  test(`console.log shows a ${Type.name} as a sum, with the signs of its zeros`, (t) => {
    const numbers = [new Type(1, 2), new Type(-1.5, -2), new Type(-0, -0), new Type(NaN, -Infinity)];
    same(
      t,
      numbers.map((z) => inspect(z)),
      ['1 + 2i', '-1.5 - 2i', '-0 - 0i', 'NaN - Infinityi'],
    );
  });
}
