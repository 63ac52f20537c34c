// npm run record: adds today's exports to those that the tests hold every later release to. Run it at a release.
import { join } from 'node:path';
import { buildPackages } from './build.ts';
import { allPackages } from './lib/packages.ts';
import { readJson, root, update } from './lib/shell.ts';
import { surfaceOf } from './lib/surface.ts';

export default async function record(): Promise<void> {
  const file = join(root, 'tools/test/fixtures/released.json');
  const released = readJson<Record<string, string>>(file);
  await buildPackages(allPackages());
  for (const [entry, names] of Object.entries(await surfaceOf(allPackages()))) {
    released[entry] = [...new Set([...(released[entry]?.split(' ') ?? []), ...names])].sort().join(' ');
  }
  update(file, `${JSON.stringify(released, null, 2)}\n`);
}
