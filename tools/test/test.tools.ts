import { test, throws } from '@numlet/testing';
import { instrument, matches } from '../lib/examples.ts';

test('a stated result matches only what was printed', (t) => {
  t.ok(matches('Float64Array(2) [\n 1, 2 ]', 'Float64Array [1, 2]'));
  t.ok(matches('[ 0.33333, 1.26e-7 ]', '[ ~0.333, ~1.3e-7 ]'));
  const wrong = [
    ['0', '-0'],
    ['0.334', '~0.333'],
    ['[ 1, 2 ]', '[ 1 ]'],
    ['NaN', '~1'],
    ["'1'", '1'],
  ];
  for (const [printed, stated] of wrong) t.notOk(matches(printed, stated), `${printed} is not ${stated}`);
});

test('a stated result that cannot be checked is an error, not a pass', (t) => {
  t.match(instrument('const a = 1; // => 1'), /\$stated\(\(\) => \(a\), "=> 1"\)/);
  throws(t, () => instrument('if (a) {\n  a; // => 1\n}'), SyntaxError, /follows no top-level statement/);
});
