// npm start: builds what the first example needs, and runs it.
import { join } from 'node:path';
import { buildPackages } from './build.ts';
import { node, root } from './lib/shell.ts';

export default async function start(): Promise<void> {
  const example = join(root, 'docs/examples/strikes.ts');
  // The example runs on the addons, so it need not wait for zig to be installed.
  await buildPackages([], [example], { compilesWasm: false });
  node(['--import', 'tsx/esm', example]);
}
