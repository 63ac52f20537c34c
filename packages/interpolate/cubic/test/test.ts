import cubic from '@numlet/interpolate-cubic';
import { close, random, same, test, throws } from '@numlet/testing';
import { testInterpolator, unevenKnots } from '../../../base/families/signal/interpolation/test/suite.ts';
import { allClose } from '../../../base/families/signal/sampled/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

testInterpolator(cubic, table);

test('it gives back a cubic, on each side of a gap too', (t) => {
  const x = unevenKnots(random(1), 12);
  const p = (at) => ((at - 3) * at + 2) * at - 7;
  const at = x.slice(1).map((value) => value - 0.01);
  const bound = 1e-13 * p(x[11]);
  allClose(t, cubic(x, x.map(p))(at), at.map(p), bound);
  allClose(t, cubic(x, x.map(p).with(5, NaN))(at), at.map(p).fill(NaN, 4, 6), bound);
  // Three points and a slope fix a cubic too.
  const slopes = [0, 11].map((i) => (3 * x[i] - 6) * x[i] + 2);
  allClose(t, cubic(x, x.map(p).with(3, NaN), { boundary: slopes })(at), at.map(p).fill(NaN, 2, 4), bound);
});

test('a periodic spline repeats, and a gap opens its circle', (t) => {
  const x = [0, 1, 2, 3, 4, 5, 6];
  const options = { boundary: 'periodic', outside: 'extend' };
  const f = cubic(
    x,
    x.map((at) => 1 + Math.sin((Math.PI * at) / 3)),
    options,
  );
  same(t, [f(-11.5), f(60.5), f(Infinity), f.integral(0, Infinity)], [f(0.5), f(0.5), NaN, NaN]);
  close(t, f.integral(-7, 53), 60, 1e-13);
  const opened = cubic([-2, -1, 0, 1, 2], [4, 7, 1, 3, 2]);
  same(t, cubic(x, [1, 3, 2, NaN, 4, 7, 1], options)([0.5, 5.5, 2.5]), [opened(0.5), opened(-0.5), NaN]);
});

test('a bad boundary is refused', (t) => {
  const withEnds = (boundary) => () => cubic([0, 1], [0, 1], { boundary });
  throws(t, withEnds('periodic'), RangeError, /must end as it starts/);
  throws(t, withEnds('clamped'), TypeError, /one of/);
  throws(t, withEnds(0), TypeError, /two slopes/);
  throws(t, withEnds([0]), RangeError, /two slopes/);
  throws(t, withEnds([0, NaN]), RangeError, /finite/);
  throws(t, () => cubic([0, 1], [0, 1], { bc_type: 'natural' }), TypeError, /use boundary/);
});
