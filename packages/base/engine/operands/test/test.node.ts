import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import array from '@numlet/ndarray-array';
import { same, test } from '@numlet/testing';

test('an ndarray goes to a worker as workerData, and shares its SharedArrayBuffer', async (t) => {
  const X = array(new Float64Array(new SharedArrayBuffer(32)).fill(3), { shape: [2, 2] });
  const code = `const { parentPort, workerData: X } = require('node:worker_threads');
    require('@numlet/math-ops-add').assign(X, 1, X);
    parentPort.postMessage(require('@numlet/stats-mean')(X).get());`;
  t.deepEqual(await once(new Worker(code, { eval: true, execArgv: [], workerData: X }), 'message'), [4]);
  same(t, X.data, [4, 4, 4, 4]);
});
