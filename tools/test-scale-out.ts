// Runs docs/examples/scale-out on a Redis of its own, with one worker killed and one shard slow, and checks it against one pass.
import assert from 'node:assert/strict';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { buildPackages } from './build.ts';
import { check, output, runChecks } from './lib/checks.ts';
import { selectPackages } from './lib/packages.ts';
import { Failure, installTools, readJson, root, update } from './lib/shell.ts';

const SOURCE = join(root, 'docs/examples/scale-out');
const DATA = join(root, 'node_modules/vega-datasets/data/flights-20k.json');

/** Only a hang takes this long. */
const DEADLINE_MS = 120_000;

interface Result {
  killedWorkers: number;
  repeatedShards: string[];
  longestShardInLocks: number;
  count: number;
  variance: number;
  pcorr: number;
  quantiles: Record<string, number>;
  sketchChecksum: number;
  groups: { key: string; count: number; mean: number; variance: number }[];
}

/** Installs a copy, so that docs/ holds no node_modules. It finds numlet in the repository's, further up. */
function installExample(): string {
  for (const name of readdirSync(SOURCE).filter((file) => /\.(json|mjs)$/.test(file))) {
    update(join(root, '.cache/scale-out', name), readFileSync(join(SOURCE, name)));
  }
  return installTools('../.cache/scale-out');
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Resolves once this server, and so no other, listens on the port. */
function startRedis(port: number, dir: string): Promise<ChildProcess> {
  const settings = ['--bind', '127.0.0.1', '--port', `${port}`, '--dir', dir, '--save', '', '--appendonly', 'no'];
  const redis = spawn('redis-server', settings, { stdio: ['ignore', 'pipe', 'inherit'], timeout: 2 * DEADLINE_MS });
  return new Promise((resolve, reject) => {
    let log = '';
    redis.stdout.on('data', (text) => {
      log += text;
      if (/ready to accept connections/i.test(log)) resolve(redis);
    });
    redis.on('error', (error) => reject(new Failure(`This needs redis-server on the PATH: ${error.message}`)));
    redis.on('close', () => reject(new Failure(`redis-server ended early:\n${log}`)));
  });
}

async function runExample(dir: string, scratch: string): Promise<Result> {
  const port = await freePort();
  const redis = await startRedis(port, scratch);
  const closed = once(redis, 'close');
  try {
    const args = ['main.mjs', '--port', `${port}`, '--file', DATA, '--x', 'delay', '--y', 'distance'];
    args.push('--by', 'origin', '--kill-one', '--slow-one');
    return JSON.parse(await output(process.execPath, args, { cwd: dir, timeout: DEADLINE_MS }));
  } finally {
    redis.kill();
    await closed;
  }
}

async function compareWithOnePass(result: Result): Promise<void> {
  const variance = (await import('@numlet/stats-incr-variance')).incrvariance();
  const pcorr = (await import('@numlet/stats-incr-pcorr')).incrpcorr();
  const sketch = (await import('@numlet/stats-incr-sketch')).incrsketch();
  const rows = readJson<{ delay: number; distance: number; origin: string }[]>(DATA);
  for (const { delay, distance } of rows) {
    variance(delay);
    pcorr(delay, distance);
    sketch(delay);
  }
  const isNear = (actual: number, expected: number, error: number): void =>
    assert(
      Math.abs(actual - expected) <= error * Math.abs(expected),
      `${actual} is not within ${error} of ${expected}`,
    );
  await check('one worker was killed', () => assert.equal(result.killedWorkers, 1));
  await check('its shard was taken again', () => assert(result.repeatedShards.includes('shard 8')));
  await check('a shard that outlasts its lock is run once', () => {
    assert(result.longestShardInLocks > 2);
    assert(!result.repeatedShards.includes('shard 0'));
  });
  await check('each group has the count, the mean and the variance of one pass', () => {
    assert.equal(result.groups.length, new Set(rows.map((row) => row.origin)).size);
    for (const { key, count, ...found } of result.groups) {
      // The delays are whole, so these sums are exact.
      const delays = rows.filter((row) => row.origin === key).map((row) => row.delay);
      const [sum, squares] = [1, 2].map((power) => delays.reduce((total, delay) => total + delay ** power, 0));
      assert.equal(count, delays.length);
      isNear(found.mean, sum / count, 1e-13);
      if (count > 1) isNear(found.variance, (count * squares - sum * sum) / (count * (count - 1)), 1e-13);
    }
  });
  await check('each row counts once', () => assert.equal(result.count, rows.length));
  await check('the variance is that of one pass', () => isNear(result.variance, variance() as number, 1e-13));
  await check('the correlation is that of one pass', () => isNear(result.pcorr, pcorr() as number, 1e-13));
  await check('the sketch is that of one pass', () => assert.equal(result.sketchChecksum, sketch.toJSON().checksum));
  const sorted = Float64Array.from(rows, (row) => row.delay).sort();
  for (const p of [0, 0.5, 0.9, 0.99, 1]) {
    const expected = sorted[Math.floor(p * (rows.length - 1))];
    await check(`the quantile at ${p} is that of a sort`, () =>
      isNear(result.quantiles[p], expected, p % 1 ? 0.01 : 0),
    );
  }
}

export default async function testScaleOut(): Promise<void> {
  await buildPackages(selectPackages(['mean', 'variance', 'pcorr', 'sketch'].map((name) => `stats/incr/${name}`)));
  await runChecks(async (scratch) => {
    const lock = readFileSync(join(SOURCE, 'package-lock.json'), 'utf8');
    await check('the lock file names no registry', () => assert.doesNotMatch(lock, /"resolved"/));
    const result = await runExample(installExample(), scratch);
    console.log({ ...result, groups: result.groups.length });
    await compareWithOnePass(result);
  });
}
