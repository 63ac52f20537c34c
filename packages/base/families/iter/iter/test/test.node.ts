import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import iterCuSome from '@numlet/iter-cusome';
import iterAdd from '@numlet/math-iter-ops-add';
import iterCosineWave from '@numlet/simulate-iter-cosine-wave';
import { same, test } from '@numlet/testing';
import { spy } from './sources.ts';

function evaluate(flags: string[], code: string): unknown {
  const imports = `import add from '@numlet/math-iter-ops-add'; import cusome from '@numlet/iter-cusome';
    import cosine from '@numlet/simulate-iter-cosine-wave'; import randu from '@numlet/random-iter-randu';`;
  const args = [...flags, '--input-type=module', '--eval', imports + code];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' }));
}

test('Readable.from reads an iterator, and destroying the stream closes the sources', async (t) => {
  same(t, await Readable.from(iterCosineWave({ period: 4, iter: 4 })).toArray(), [1, 0, -1, 0]);
  const source = spy(new Array(1000).fill(1));
  const stream = Readable.from(iterCuSome(iterAdd(source, 1), 2));
  stream.once('data', () => stream.destroy());
  await once(stream, 'close');
  t.equal(source.closed, 1);
});

test("the runtime's iterator helpers work", (t) => {
  const flags = 'take' in [].values() ? [] : ['--harmony-iterator-helpers'];
  const code = 'console.log(JSON.stringify([...add(cosine({ period: 4 }), 1).drop(1).map((x) => 10 * x).take(4)]))';
  t.deepEqual(evaluate(flags, code), [10, 0, 10, 20]);
});

test('memory stays constant over a long run with a period of 10^12', (t) => {
  const code = `const it = cusome(add(cosine({ period: 1e12 }), randu()), 1e9);
    const used = (count) => {
      for (let i = 0; i < count; i++) it.next();
      gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    };
    console.log(-used(0) + used(2e6));`;
  t.ok(evaluate(['--expose-gc'], code) < 1e6, 'less than half a byte for each value');
});
