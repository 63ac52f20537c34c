// npm run test:stdlib [-- <name>...]: the seeded differential tests against stdlib-js, in tools/stdlib/test.<name>.ts.
import { join } from 'node:path';
import { buildPackages } from './build.ts';
import { allPackages, filesIn } from './lib/packages.ts';
import { installTools, root } from './lib/shell.ts';
import { report, runShard } from './test.ts';

export default async function testStdlib(names: string[]): Promise<void> {
  const files = filesIn(join(root, 'tools/stdlib'), new RegExp(`^test\\.(${names.join('|') || '.+'})\\.ts$`));
  await buildPackages(allPackages());
  installTools('compare');
  report(await Promise.all(files.map((file) => runShard([file], {}))));
}
