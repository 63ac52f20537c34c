import { setThreads } from '@numlet/base-native';
import cholesky from '@numlet/linalg-cholesky';
import eigh from '@numlet/linalg-eigh';
import inv from '@numlet/linalg-inv';
import lstsq from '@numlet/linalg-lstsq';
import qr from '@numlet/linalg-qr';
import solve from '@numlet/linalg-solve';
import svd from '@numlet/linalg-svd';
import { same, test, testBackends } from '@numlet/testing';
import { distance, identity, matrix, mirrored, reader, size, small, times, transposed, uniform } from './matrices.ts';

test('calls that are split over threads are right, and their bits do not depend on the threads', (t) => {
  const n = 370;
  const at = reader(mirrored(uniform(n, n)));
  const [A, positive, probe] = [uniform(n, n), matrix(n, n, (i, j) => at(i, j) + (i === j ? n : 0)), uniform(n, 1)];
  const symmetric = mirrored(uniform(270, 270));
  const run = (threads) => {
    setThreads(threads);
    return [inv(A), cholesky(positive), eigh(symmetric).vectors, svd(symmetric).U];
  };
  try {
    const [alone, together] = [run(1), run(3)];
    for (const [k, result] of alone.entries()) same(t, together[k].data, result.data);
    small(t, distance(times(A, times(alone[0], probe)), probe), n, size(alone[0]), 'the inverse');
    // So many vectors are merged in more than one panel.
    for (const q of alone.slice(2)) {
      const x = uniform(270, 1);
      small(t, distance(times(transposed(q), times(q, x)), x), 270, 1, 'orthogonality');
    }
  } finally {
    setThreads();
  }
});

testBackends('long columns, which take the widest blocks of reflectors, are factored as accurately', (t) => {
  const [A, probe] = [uniform(470, 135), uniform(135, 1)];
  const { Q, R } = qr(A);
  small(t, distance(times(Q, times(R, probe)), times(A, probe)), 0, size(A), 'Q R');
  small(t, distance(times(transposed(Q), times(Q, probe)), probe), 135, 1, 'orthogonality');
});

test('a getter of an operand may itself call a routine', (t) => {
  const b = [2, 0];
  Object.defineProperty(b, 1, {
    get: () =>
      solve(
        [
          [1, 0],
          [0, 2],
        ],
        [7, 16],
      ).get(1),
  });
  for (const routine of [solve, (A, y) => lstsq(A, y).x])
    same(
      t,
      routine(
        [
          [2, 0],
          [0, 4],
        ],
        b,
      ).data,
      [1, 2],
    );
});

test('what one call leaves in the workspace does not reach the next', (t) => {
  const A = uniform(9, 5);
  const run = () => [...lstsq(A, A).x.data, ...eigh(mirrored(uniform(9, 9))).vectors.data, ...inv(uniform(7, 7)).data];
  const expected = run();
  const spoilt = identity(70);
  spoilt.data.fill(NaN);
  t.throws(() => cholesky(spoilt), /finite/);
  same(t, run(), expected);
});
