import { bench } from '@numlet/benchmark';

/** Times element access, copying and filling. `value` is an element. */
export function benchPacked(Type, value) {
  const calls = {
    'get and set': (x) => {
      for (let i = 1; i < x.length; i++) x.set(x.get(i), i - 1);
    },
    slice: (x) => x.slice(),
    fill: (x) => x.fill(value),
    map: (x) => x.map((element) => element),
  };
  for (const [name, call] of Object.entries(calls)) {
    bench(`${Type.name}, ${name}`, (size) => {
      const x = new Type(size).fill(value);
      return () => call(x);
    });
  }
}
