import { bench, values } from '@numlet/benchmark';

const COUNT = 2e5;
const x = values(COUNT);
const y = x.map((value, i) => value + Math.sin(i));

// An accumulator of single values ignores y.
function feeder(acc) {
  return () => {
    let total = 0;
    for (let i = 0; i < COUNT; i++) total += acc(x[i], y[i]);
    return total;
  };
}

export function benchCumulative(name, factory) {
  bench(name, () => feeder(factory()), { sizes: [COUNT], elements: () => COUNT });
}

/** The time per value should not depend on the window. */
export function benchMoving(name, factory) {
  // V8 would otherwise tune the loop to the first accumulator alone, and so favour the first window.
  for (const W of [3, 4]) feeder(factory(W))();
  bench(name, (W) => feeder(factory(W)), { label: 'W', sizes: [10, 1e2, 1e3, 1e4, 1e5], elements: () => COUNT });
}
