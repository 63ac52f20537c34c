// Summarises shards until its parent lets it go. Any number of these may run, on any machine that reaches the queue.
import { Worker } from 'bullmq';
import { Summary } from './summary.mjs';

const { queue, connection } = JSON.parse(process.argv[2]);

function summarise({ data: { x, y, isFatal }, attemptsStarted }) {
  const summary = new Summary();
  for (let i = 0; i < x.length; i++) {
    // For --kill-one: the first worker to take this shard dies with it half done.
    if (isFatal && attemptsStarted === 1 && i === x.length >> 1) process.kill(process.pid, 'SIGKILL');
    summary.add(x[i], y[i]);
  }
  // BullMQ stores one result for each job, so a shard that is taken twice still counts once.
  return summary;
}

// A dead worker's lock runs out, and its shard goes back on the queue. These times are short, to keep the wait short.
const worker = new Worker(queue, async (job) => summarise(job), {
  connection,
  lockDuration: 2000,
  stalledInterval: 500,
  maxStalledCount: 5,
});
worker.on('error', (error) => console.error(error.message));
process.on('disconnect', () => worker.close());
