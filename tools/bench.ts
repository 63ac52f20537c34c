// npm run bench [-- <path>...]: each benchmark file in a process of its own, so that none tunes the compiler for another.
import { join } from 'node:path';
import { buildPackages } from './build.ts';
import { filesIn, selectPackages } from './lib/packages.ts';
import { node } from './lib/shell.ts';

export default async function bench(args: string[]): Promise<void> {
  const packages = selectPackages(args);
  const files = packages.flatMap((pkg) => filesIn(join(pkg.dir, 'benchmark'), /^benchmark[^/]*\.ts$/));
  await buildPackages(packages, files);
  for (const file of files) node(['--import', 'tsx', file]);
}
