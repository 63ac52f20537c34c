// Prints the bytes that each accumulator allocates for an update, once all of them have run in this process.
import { getHeapSpaceStatistics } from 'node:v8';
import { compileFunction } from 'node:vm';
import { measured } from './measured.ts';

const x = Float64Array.from({ length: 5000 }, (_, i) => Math.sin(i));
const out = new Float64Array(x.length);
const used = () => getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_used_size;

const runs = Object.entries(measured).map(([name, make]) => {
  // A loop of its own for each, as in a user's program.
  const body = `for (let i = 1; i < x.length; i++) ${name === 'incrsketch' ? '' : 'out[i] = '}acc(x[i], x[i - 1]); // ${name}`;
  const loop = compileFunction(body, ['acc', 'x', 'out']);
  const acc = make();
  return [name, () => loop(acc, x, out)];
});

const least = {};
for (let round = 0; round < 12; round++) {
  for (const [name, run] of runs) {
    const before = used();
    run();
    const bytes = used() - before;
    if (bytes >= 0) least[name] = Math.min(least[name] ?? Infinity, bytes / x.length);
  }
}
console.log(JSON.stringify(least));
