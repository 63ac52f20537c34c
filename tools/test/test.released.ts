import { test } from '@numlet/testing';
import { allPackages } from '../lib/packages.ts';
import { readJson } from '../lib/shell.ts';
import { surfaceOf } from '../lib/surface.ts';

test('every function, member, type and C name that was released is still there', async (t) => {
  const now = await surfaceOf(allPackages());
  for (const [entry, names] of Object.entries(readJson(`${import.meta.dirname}/fixtures/released.json`))) {
    t.deepEqual(
      names.split(' ').filter((name) => !now[entry]?.includes(name)),
      [],
      entry,
    );
  }
});
