// Turns a shard into a summary. BullMQ runs this file in a thread of its own, so it may be busy for any time.
import { Summary } from './summary.mjs';

export default async function summarise({ data: { x, y, keys, isFatal, busyMs }, attemptsStarted }) {
  const summary = new Summary();
  for (let i = 0; i < x.length; i++) {
    // For --kill-one: the first worker to take this shard dies with it half done.
    if (isFatal && attemptsStarted === 1 && i === x.length >> 1) process.kill(process.pid, 'SIGKILL');
    summary.add(x[i], y[i], keys?.[i]);
  }
  // For --slow-one: this blocks the thread, as a long computation would.
  if (busyMs) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, busyMs);
  // Only plain data can leave a thread. BullMQ stores one result for each job, so a shard that is taken twice counts once.
  return JSON.parse(JSON.stringify(summary));
}
