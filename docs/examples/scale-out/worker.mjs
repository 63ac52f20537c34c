// Summarises shards until its parent lets it go. Any number of these may run, on any machine that reaches the queue.
import { fileURLToPath } from 'node:url';
import { Worker } from 'bullmq';

const { queue, connection, lockDuration } = JSON.parse(process.argv[2]);

// BullMQ renews a job's lock on this event loop, so the work is in a sandboxed processor, which leaves the loop free.
// A dead worker's lock runs out, and its shard goes back on the queue.
const worker = new Worker(queue, fileURLToPath(new URL('processor.mjs', import.meta.url)), {
  connection,
  useWorkerThreads: true,
  lockDuration,
  stalledInterval: 500,
  maxStalledCount: 5,
});
worker.on('error', (error) => console.error(error.message));
process.on('disconnect', () => worker.close());
