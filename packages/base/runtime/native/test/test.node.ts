import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { Addon, setBackend, setThreads, status } from '@numlet/base-native';
import { test, throws } from '@numlet/testing';
import { rawAddon } from '@numlet/testing/node';
import { addonPath, cpuQuota } from '../lib/platform.ts';

const native = status().available.length > 1;
const DSUM = `const dsum = require('@numlet/blas-ext-base-dsum'), x = new Float64Array(1e6).fill(1);`;

function run(code, variables = {}) {
  const env = { ...process.env, NUMLET_BACKEND: '', NUMLET_THREADS: '', ...variables };
  return spawnSync(process.execPath, ['-e', code], {
    cwd: import.meta.dirname,
    env,
    encoding: 'utf8',
    timeout: 120_000,
  });
}

test('NUMLET_BACKEND forces a back end, and throws if it cannot be had', (t) => {
  for (const name of status().available)
    t.equal(run(`${DSUM} console.log(dsum.backend)`, { NUMLET_BACKEND: name }).stdout, `${name}\n`);
  t.match(
    run(`${DSUM} dsum(1e6, x, 1)`, { NUMLET_BACKEND: 'gpu' }).stderr,
    /RangeError: numlet: NUMLET_BACKEND is 'gpu', but/,
  );
});

test('the CPU quota is the tightest among the control groups, of either version', (t) => {
  const quota = (files) => cpuQuota((file) => files[file] ?? '');
  t.equal(quota({}), Infinity);
  const v2 = { '/proc/self/cgroup': '0::/a/b\n', '/sys/fs/cgroup/a/b/cpu.max': 'max 100000\n' };
  t.equal(quota(v2), Infinity);
  t.equal(
    quota({ ...v2, '/sys/fs/cgroup/a/cpu.max': '250000 100000\n', '/sys/fs/cgroup/cpu.max': '400000 100000\n' }),
    2.5,
  );
  const v1 = {
    '/proc/self/cgroup': '5:cpuset:/x\n4:cpu,cpuacct:/a\n',
    '/sys/fs/cgroup/cpu/a/cpu.cfs_period_us': '100000\n',
  };
  t.equal(quota({ ...v1, '/sys/fs/cgroup/cpu/a/cpu.cfs_quota_us': '-1\n' }), Infinity);
  t.equal(quota({ ...v1, '/sys/fs/cgroup/cpu/a/cpu.cfs_quota_us': '300000\n' }), 3);
});

if (native) {
  test('an addon that cannot be loaded gives way to JavaScript and says why, unless a back end is forced', (t) => {
    const dir = mkdtempSync(join(tmpdir(), 'numlet-'));
    t.teardown(() => rmSync(dir, { recursive: true }));
    const file = join(dir, addonPath('@numlet/broken'));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, 'not a library');
    const addon = new Addon({ url: pathToFileURL(join(dir, 'dist/index.js')).href }, '@numlet/broken', 10);
    t.equal(addon.pick(100), null);
    t.match(status().problems['@numlet/broken'], /broken\.node/);
    setBackend('baseline');
    throws(t, () => addon.pick(100), RangeError, /@numlet\/broken cannot run on baseline/);
    setBackend();
  });

  test('an addon takes no pool but the real one, and the pool no bad limit', (t) => {
    const { attach } = rawAddon('@numlet/blas-ext-base-dsum');
    for (const bad of [undefined, null, 1]) throws(t, () => attach(bad, 0), TypeError);
    throws(t, () => attach({}, 2), RangeError);
    t.doesNotThrow(() => attach({}, 0));
    throws(t, () => rawAddon('@numlet/base-native').setThreads(0), RangeError);
    setBackend();
  });

  test('NUMLET_THREADS caps the pool, and must be a positive integer', (t) => {
    const code = `console.log(require('@numlet/base-native').status().threads)`;
    t.equal(run(code, { NUMLET_THREADS: '1' }).stdout, '1\n');
    t.match(run(code, { NUMLET_THREADS: 'all' }).stderr, /NUMLET_THREADS must be a positive integer, but is 'all'/);
  });

  test('workers share the pool, and one may be terminated in the middle of its calls', async (t) => {
    const start = (calls) =>
      new Worker(
        `const { parentPort } = require('node:worker_threads'); ${DSUM}
        require('@numlet/base-native').setThreads(3);
        let wrong = 0;
        for (let i = 0; i < ${calls}; i++) {
          wrong += dsum(1e6, x, 1) !== 1e6;
          if (i === 0) parentPort.postMessage('running');
        }
        process.exit(dsum.backend === 'js' ? 2 : Math.min(wrong, 1));`,
        { eval: true, execArgv: [] },
      );
    const exits = [start(100), start(100)].map((worker) => once(worker, 'exit'));
    const endless = start(1e6);
    await once(endless, 'message');
    await endless.terminate();
    t.deepEqual((await Promise.all(exits)).flat(), [0, 0]);
  });

  test("a worker's first call keeps the threads and the back end that the process has", async (t) => {
    const inWorker = async (code) => {
      const report = `require('node:worker_threads').parentPort.postMessage([dsum.backend, native.status().threads]);`;
      const script = `${DSUM} const native = require('@numlet/base-native'); ${code}; dsum(1e6, x, 1); ${report}`;
      return (await once(new Worker(script, { eval: true, execArgv: [] }), 'message'))[0];
    };
    const here = () => [status().backend, status().threads];
    t.teardown(() => [setBackend(), setThreads()]);
    setBackend('baseline');
    setThreads(5);
    t.deepEqual(await inWorker(''), ['baseline', 5]);
    t.deepEqual(here(), ['baseline', 5]);
    const [best] = status().available;
    t.deepEqual(await inWorker(`native.setThreads(7); native.setBackend('${best}')`), [best, 7]);
    t.deepEqual(here(), [best, 7], "a worker's choice shows here");
  });

  test('the pool outlives the worker that started it, and does not keep the process alive', (t) => {
    const work = JSON.stringify(`${DSUM} require('@numlet/base-native').setThreads(3); dsum(1e6, x, 1);`);
    const start = `new (require('node:worker_threads').Worker)(${work}, { eval: true })`;
    const { status: code, stdout } = run(`${start}.on('exit', () => { ${DSUM} console.log(dsum(1e6, x, 1)); });`);
    t.deepEqual([code, stdout], [0, '1000000\n']);
  });
}

if (native && process.platform === 'linux') {
  test('a short call loads no addon, threads start on the first large call, and then they sleep', (t) => {
    const { stdout, stderr } = run(`${DSUM}
      const fs = require('node:fs'), tasks = () => fs.readdirSync('/proc/self/task');
      dsum(8, x, 1);
      const loaded = fs.readFileSync('/proc/self/maps', 'utf8').includes('dsum.node');
      require('@numlet/base-native').setThreads(3);
      dsum(1e4, x, 1);
      const before = tasks();
      dsum(1e6, x, 1);
      const started = tasks().filter((id) => !before.includes(id));
      const asleep = () => started.every((id) => /^State:\\s+S/m.test(fs.readFileSync('/proc/self/task/' + id + '/status', 'utf8')));
      const poll = () => (asleep() ? console.log(JSON.stringify([loaded, started.length])) : setTimeout(poll, 10));
      poll();`);
    t.equal(stdout, '[false,2]\n', stderr);
  });
}
