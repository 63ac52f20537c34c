import incrpcorr from '@numlet/stats-incr-pcorr';
import { close, random, test } from '@numlet/testing';
import { exactWindows } from '@numlet/testing/windows';
import { correlate } from '../../docs/examples/parallel.ts';

test('the piscina example agrees with a single pass, and with exact arithmetic', async (t) => {
  const next = random(4);
  const x = Float64Array.from({ length: 5003 }, () => 1e9 + next());
  const y = x.map((value) => value + next());
  const single = incrpcorr();
  for (let i = 0; i < x.length; i++) single(x[i], y[i]);
  const merged = await correlate(x, y, 7);
  close(t, merged, single(), 1e-14);
  close(t, merged, exactWindows('pcorr', [...x], [...y], { window: Infinity })(x.length - 1).value, 1e-14);
});
