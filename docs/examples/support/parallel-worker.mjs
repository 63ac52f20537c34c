// The task that parallel.ts gives its workers. A function cannot leave a thread, but its state can.
import incrpcorr from '@numlet/stats-incr-pcorr';

export default function summarise({ x, y }) {
  const acc = incrpcorr();
  for (let i = 0; i < x.length; i++) acc(x[i], y[i]);
  return acc.toJSON();
}
