// npm start: builds what the weather example needs, and runs it.
import { join } from 'node:path';
import { buildPackages } from './build.ts';
import { filesIn } from './lib/packages.ts';
import { node, root } from './lib/shell.ts';

export default async function start(): Promise<void> {
  const example = join(root, 'docs/examples/weather.ts');
  await buildPackages([], [example, ...filesIn(join(root, 'docs/examples/support'), /\.ts$/)]);
  node(['--import', 'tsx', example]);
}
