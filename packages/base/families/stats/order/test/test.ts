import { test } from '@numlet/testing';
import { arrange } from '../lib/arrange.ts';
import { identical, PATTERNS, patterned, sorted } from './data.ts';

/** How often `arrange` reads an element. */
function reads(data, ranks?) {
  let count = 0;
  const get = (target, key) => {
    count++;
    return target[key];
  };
  const set = (target, key, value) => Reflect.set(target, key, value);
  arrange(new Proxy(data, { get, set }), 0, data.length, ranks);
  return count;
}

test('the work of selection is linear on every pattern, and that of sorting N log N', (t) => {
  const N = 1024;
  for (const name of Object.keys(PATTERNS)) {
    const x = patterned(name, N).map((value) => value || 0);
    const [selected, all, expected] = [x.slice(), x.slice(), sorted(x)];
    t.ok(reads(selected, [N / 2]) < 25 * N && selected[N / 2] === expected[N / 2], `selection in ${name}`);
    t.ok(reads(all) < 5 * N * Math.log2(N) && identical(all, expected), `sorting ${name}`);
  }
});
