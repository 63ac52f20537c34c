import { once } from 'node:events';
import { close, test } from '@numlet/testing';
import { serverOf, sharedMatrix } from '../../docs/examples/server.ts';

test('the server example answers during an SVD, bounds its queue, and survives a bad matrix', async (t) => {
  // The singular values of the matrix of min(i, j) have a closed form.
  const n = 400;
  const matrix = sharedMatrix(n, n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) matrix.set(i, j, 1 + Math.min(i, j));
  const server = serverOf(matrix).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const answered = [];
  const get = async (path) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
    answered.push(`${path} ${response.status}`);
    return response.json();
  };
  try {
    const slow = get('/svd');
    await once(server, 'request');
    await get('/health');
    const values = await slow;
    t.deepEqual(answered, ['/health 200', '/svd 200']);
    for (const k of [0, 1, n - 1])
      close(t, values[k], 0.25 / Math.sin(((2 * k + 1) * Math.PI) / (4 * n + 2)) ** 2, 1e-13 * values[0]);

    await Promise.all(Array.from({ length: 6 }, () => get('/svd')));
    t.ok(answered.includes('/svd 503'), 'some are turned away');
    matrix.set(0, 0, NaN);
    t.match(await get('/svd'), /must be finite/);
    t.equal(await get('/health'), 'ok');
  } finally {
    server.close();
    server.closeAllConnections();
  }
});
