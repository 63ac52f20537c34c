import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test, throws } from '@numlet/testing';
import { put } from '../lib/checks.ts';
import { inTurn } from '../lib/sample.ts';
import { root } from '../lib/shell.ts';
import { packedIn, publishAll } from '../release.mjs';

const entries = (count) =>
  Array.from({ length: count }, (_, i) => ({ name: `p${i}`, version: '1.0.0', file: `p${i}` }));

/** Publishes to a registry that holds `present`, and that refuses the first `refusals` calls. Gives what happened. */
async function release(list, { present = [], refusals = 0 } = {}) {
  const events = [];
  const held = new Set(present);
  const npm = (command, what) => {
    if (command === 'view') return { stdout: held.has(what.split('@')[0]) ? '1.0.0\n' : '' };
    if (held.has(what) || refusals-- > 0) return { status: 1, stderr: 'refused' };
    events.push(what);
    return { status: 0 };
  };
  await publishAll(list, { npm, wait: async (seconds) => events.push(seconds), log() {} });
  return events;
}

const workflow = readFileSync(join(root, '.github/workflows/release.yml'), 'utf8');
const publishJob = workflow.slice(workflow.indexOf('\n  publish:'));

test('a release pauses for 30 s after each 20 packages, and a thousand fit the time of its job', async (t) => {
  const events = await release(entries(1001));
  const pauses = events.flatMap((event, i) => (event === 30 ? i : []));
  t.deepEqual(
    pauses,
    Array.from({ length: 50 }, (_, k) => 21 * k + 20),
  );
  // This allows each package 6 s.
  t.ok(30 * pauses.length + 6 * 1001 < 60 * Number(/timeout-minutes: (\d+)/.exec(publishJob)[1]));
});

test('a release skips what the registry has, waits longer after each refusal, and gives up after five', async (t) => {
  t.deepEqual(await release(entries(3), { present: ['p0'], refusals: 2 }), [60, 120, 'p1', 'p2']);
  t.match(await release(entries(1), { refusals: 5 }).catch(String), /Could not publish p0:\nrefused/);
});

test('a release refuses a tarball that is not the one that was packed', (t) => {
  const dist = join(root, '.cache/release');
  put(join(dist, 'a.tgz'), 'changed');
  put(join(dist, 'release.json'), JSON.stringify([{ name: 'a', file: 'a.tgz', sha512: 'other' }]));
  throws(t, () => packedIn(dist), Error, /a.tgz is not the tarball/);
  throws(t, () => packedIn(join(dist, 'none')), Error, /first run `npm run pack`/);
});

test('the job that may publish runs the release on tested tarballs, and nothing else', (t) => {
  t.deepEqual(publishJob.match(/(?<=run: ).*/g), ['node tools/release.mjs']);
  t.match(publishJob, /needs: \[ci, test\].*download-artifact.*name: tarballs/s);
  t.notOk(workflow.replace(publishJob, '').includes('id-token'));
  t.deepEqual(readFileSync(join(root, 'tools/release.mjs'), 'utf8').match(/^import .* from '(?!node:)/gm), null);
});

test('a sample keeps its size, and every item gets its turn', (t) => {
  for (const count of [5, 100, 1234]) {
    const items = Array.from({ length: count }, (_, i) => i);
    const samples = Array.from({ length: Math.ceil(count / 12) }, (_, turn) => inTurn(items, 12, 700 + turn));
    t.ok(samples.every(({ length }) => length > 0 && length <= 12));
    t.deepEqual(
      samples.flat().sort((a, b) => a - b),
      items,
    );
  }
});
