import { setThreads } from '@numlet/base-native';
import max from '@numlet/stats-moving-max';
import mean from '@numlet/stats-moving-mean';
import min from '@numlet/stats-moving-min';
import pcorr from '@numlet/stats-moving-pcorr';
import pcorrdist from '@numlet/stats-moving-pcorrdist';
import sum from '@numlet/stats-moving-sum';
import variance from '@numlet/stats-moving-variance';
import { close, PARALLEL_LENGTH, random, same, test, testBackends } from '@numlet/testing';

const MAX = Number.MAX_VALUE;

testBackends('the inputs on which other libraries go wrong', (t) => {
  t.equal(pcorrdist([3, 1, 4e12, 2e7, 1, 2, 3], [1, 5, 2, -3e12, 1, 3, 2], 3).at(-1), 0.5);
  t.equal(pcorr([1, 2, 4, 8, 3], [1, 5, 0.2, 0.2, 0.2], 3).at(-1), NaN);
  t.equal(variance([900, 2e17, 3e17, 41, 45], 2).at(-1), 8);
  t.equal(sum([3.07, 0.777777, 0, 0, 0], 2).at(-1), 0);
  same(t, mean([1, Infinity, 1, 2, 4], 2), [NaN, Infinity, Infinity, 1.5, 3]);
  t.equal(sum([Infinity, 1], 2)[1], Infinity);
  t.equal(mean([1.6e308, 1.6e308], 2)[1], 1.6e308);
});

testBackends('sums and means of huge values overflow only if the result does', (t) => {
  same(t, sum([0, 0, MAX, MAX, -MAX, -MAX], 4).slice(3), [Infinity, MAX, 0]);
  t.equal(sum([MAX, MAX, 5e-324, 5e-324], 2)[3], 1e-323);
  for (let W = 1; W < 20; W++) close(t, mean(new Array(23).fill(MAX), W)[22], MAX, W * 2 ** -53 * MAX);
});

testBackends('zeros keep their sign, and a mean over one value is that value', (t) => {
  const x = [-0, -0, 0, -0, -0, 0, 0];
  for (const routine of [sum, mean, max]) same(t, routine(x, 2), [NaN, -0, 0, 0, -0, 0, 0]);
  same(t, min(x, 2), [NaN, -0, -0, -0, -0, -0, 0]);
  const odd = [0.1, -0, MAX, 5e-324, -Infinity, NaN, 3];
  same(t, mean(odd, 1), odd);
});

test('long lines give the same bits on one thread, and when converted a segment at a time', (t) => {
  const [x, y] = [1, 2].map((seed) => new Float32Array(PARALLEL_LENGTH).map(random(seed)));
  const [wideX, wideY] = [new Float64Array(x), new Float64Array(y)];
  for (const W of [10, 40_000]) {
    const expected = pcorr(wideX, wideY, W);
    same(t, pcorr(x, y, W), expected);
    setThreads(1);
    same(t, pcorr(wideX, wideY, W), expected);
    setThreads();
  }
  same(t, mean.assign(x, 10, x), new Float32Array(mean(wideX, 10)));
});
