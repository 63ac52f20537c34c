// npm run build:all [-- <path>...]: the build, with the addons of every platform, as a release has them.
import build from './build.ts';
import { buildForPlatforms } from './lib/addons.ts';
import { closure } from './lib/graph.ts';
import { copyIntoLibrary } from './lib/library.ts';
import { allPackages, selectPackages } from './lib/packages.ts';
import { TARGETS } from './lib/zig.ts';

export default async function buildAll(args: string[]): Promise<void> {
  process.env.NUMLET_CC = 'zig';
  await build(args);
  const all = allPackages();
  const packages = closure(selectPackages(args), [], all);
  await buildForPlatforms(packages, Object.keys(TARGETS));
  for (const pkg of packages) copyIntoLibrary(pkg, all);
}
