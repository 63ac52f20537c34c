// Shards a table over BullMQ workers in separate processes, merges their summaries, and prints the result as JSON.
//   node main.mjs --port <of Redis on 127.0.0.1> --file <rows as JSON> --x <column> --y <column>
//     [--by <column>] [--kill-one] [--slow-one]
import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Job, Queue, QueueEvents } from 'bullmq';
import { Summary } from './summary.mjs';

const WORKERS = 3;
const SHARDS = 16;

/** How long a dead worker keeps its shard. It is short, to keep the wait short. */
const LOCK_MS = 2000;

const text = { type: 'string' };
const flag = { type: 'boolean' };
const { values: args } = parseArgs({
  options: { port: text, file: text, x: text, y: text, by: text, 'kill-one': flag, 'slow-one': flag },
});
for (const name of ['port', 'file', 'x', 'y']) if (!args[name]) throw new TypeError(`--${name} is needed`);

const rows = JSON.parse(readFileSync(args.file, 'utf8'));
for (const name of [args.x, args.y, args.by])
  if (name && !(name in rows[0])) throw new RangeError(`there is no column ${name}`);

const shards = Array.from({ length: SHARDS }, (_, k) => {
  const part = rows.slice(Math.floor((k * rows.length) / SHARDS), Math.floor(((k + 1) * rows.length) / SHARDS));
  const [x, y] = [args.x, args.y].map((name) => part.map((row) => row[name]));
  const keys = args.by && part.map((row) => row[args.by] ?? null);
  const isFatal = args['kill-one'] && k === SHARDS / 2;
  const busyMs = args['slow-one'] && k === 0 ? 3 * LOCK_MS : 0;
  return { name: `shard ${k}`, data: { x, y, keys, isFatal, busyMs } };
});

const name = `summaries-${randomUUID()}`;
const connection = { host: '127.0.0.1', port: Number(args.port) };
const queue = new Queue(name, { connection });
const events = new QueueEvents(name, { connection });
// BullMQ would wait for ever for a Redis that is not there.
events.on('error', (error) => {
  console.error(`Redis on port ${args.port}: ${error.message}`);
  process.exit(1);
});
await events.waitUntilReady();

let killed = 0;
const workers = Array.from({ length: WORKERS }, () => {
  const settings = JSON.stringify({ queue: name, connection, lockDuration: LOCK_MS });
  const worker = fork(new URL('worker.mjs', import.meta.url), [settings]);
  return worker.on('exit', (code, signal) => {
    if (signal === 'SIGKILL') killed++;
    // A worker that fails by itself has a fault that the others share, and the queue would never empty.
    if (code) throw new Error(`a worker ended with code ${code}`);
  });
});

try {
  const jobs = await queue.addBulk(shards);
  events.setMaxListeners(2 * SHARDS);
  queue.setMaxListeners(2 * SHARDS);
  // In the order of the shards, so the bits do not depend on which worker finished first.
  const total = new Summary();
  for (const state of await Promise.all(jobs.map((job) => job.waitUntilFinished(events)))) total.merge(state);

  const finished = await Promise.all(jobs.map((job) => Job.fromId(queue, job.id)));
  const result = {
    killedWorkers: killed,
    repeatedShards: finished.filter((job) => job.attemptsStarted > 1).map((job) => job.name),
    longestShardInLocks: Math.max(...finished.map((job) => job.finishedOn - job.processedOn)) / LOCK_MS,
    count: total.sketch.count,
    variance: total.variance(),
    pcorr: total.pcorr(),
    quantiles: Object.fromEntries([0, 0.5, 0.9, 0.99, 1].map((p) => [p, total.sketch.quantile(p)])),
    sketchChecksum: total.sketch.toJSON().checksum,
    groups: Array.from(total.groups, ([key, { count, mean, variance }]) => ({
      key,
      count,
      mean: mean(),
      variance: variance(),
    })),
  };
  console.log(JSON.stringify(result, null, 2));
} finally {
  for (const worker of workers) if (worker.connected) worker.disconnect();
  await queue.obliterate({ force: true });
  await Promise.all([events.close(), queue.close()]);
}
