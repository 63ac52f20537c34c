import { bench, benchCall, values } from '@numlet/benchmark';
import incrsketch from '@numlet/stats-incr-sketch';

const COUNT = 2e5;
const x = values(COUNT).map((value) => Math.exp(4 * value));
const acc = incrsketch();

function feed(): number {
  for (let i = 0; i < COUNT; i++) acc(x[i]);
  return acc.count;
}

bench('incrsketch', () => feed, { sizes: [COUNT], elements: () => COUNT });
benchCall('incrsketch, quantile', () => acc.quantile(0.99));
benchCall('incrsketch, merge', () => incrsketch().merge(acc));
