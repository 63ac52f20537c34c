import covmat from '@numlet/stats-covmat';
import { close, random, same, test, throws } from '@numlet/testing';

test('whole weights act as repeats, with gaps, an offset and any scale', (t) => {
  const rand = random(11);
  for (let round = 0; round < 24; round++) {
    const scale = [1, 2 ** 450, 2 ** -450][round % 3];
    const cell = (offset) => (round > 11 && rand() < 0.1 ? NaN : (offset + rand()) * scale);
    const X = Array.from({ length: 12 }, () => [cell(1.7e12), cell(0), cell(5) / scale]);
    const weights = X.map(() => Math.floor(rand() * 4));
    const options = { skipNaN: round % 2 > 0, correction: round % 4 > 1 ? 0 : 1 };
    const expected = covmat(
      X.flatMap((row, i) => Array(weights[i]).fill(row)),
      options,
    ).data;
    const size = (j) => (j < 2 ? scale : 1);
    for (const [k, value] of covmat(X, { ...options, weights }).data.entries())
      close(t, value, expected[k], 1e-15 * size(k % 3) * size(Math.floor(k / 3)), `round ${round}`);
  }
});

test('a missing weight is skipped or refused, and too little weight gives NaN', (t) => {
  const X = [[1], [5], [3]];
  same(t, covmat(X, { weights: [1, null, 1], skipNaN: true }).data, [2]);
  same(t, covmat(X, { weights: [0.5, 0.5, 0] }).data, [NaN]);
  same(t, covmat(X, { weights: [0.5, 0.5, 0], correction: 0 }).data, [4]);
  for (const weights of [
    [1, null, 1],
    [1, -1, 1],
    [1, 1],
  ])
    throws(t, () => covmat(X, { weights }), RangeError, /weights/);
  throws(t, () => covmat(X, { weights: [1, 1, 1], correction: NaN }), TypeError, /correction/);
  throws(t, () => covmat(X, { fweights: [1, 1, 1] }), TypeError, /use weights/);
});
