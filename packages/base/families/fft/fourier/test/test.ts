import { fastLength, planOf } from '@numlet/base-fourier';
import { test } from '@numlet/testing';
import { PlanCache } from '../lib/cache.ts';

test('fastLength gives the least multiple of 4 with no prime factor above 5', (t) => {
  const isFast = (n) => n % 4 === 0 && 30n ** 12n % BigInt(n) === 0n;
  const wrong = [];
  for (let least = 1, next = 4; least < 2000; least++) {
    while (next < least || !isFast(next)) next++;
    if (fastLength(least) !== next) wrong.push(least);
  }
  t.deepEqual(wrong, []);
});

test('a plan is made once for each length and kind of data', (t) => {
  const [complex, real] = [planOf(24, false), planOf(24, true)];
  t.notEqual(complex, real);
  t.equal(planOf(24, false), complex);
  t.equal(planOf(24, true), real);
});

test('the cache drops the plan that was used longest ago, to stay within its count', (t) => {
  const cache = new PlanCache(Infinity, 2);
  const [a, b] = [cache.get(8, false), cache.get(9, false)];
  cache.get(8, false);
  cache.get(10, false);
  t.equal(cache.get(8, false), a);
  t.notEqual(cache.get(9, false), b);
});

test('the cache stays within its bytes, and a plan beyond them displaces nothing', (t) => {
  const bytes = (n) => planOf(n, false).table.byteLength;
  const cache = new PlanCache(bytes(100) + bytes(128), 10);
  const [a, b] = [cache.get(100, false), cache.get(128, false)];
  t.notEqual(cache.get(1000, false), cache.get(1000, false));
  t.equal(cache.get(100, false), a);
  t.equal(cache.get(128, false), b);
  cache.get(4, false);
  t.equal(cache.get(128, false), b);
  t.notEqual(cache.get(100, false), a);
});
