// npm start: builds what two of the examples need, and runs them.
import { join } from 'node:path';
import { buildPackages } from './build.ts';
import { filesIn } from './lib/packages.ts';
import { node, root } from './lib/shell.ts';

export default async function start(): Promise<void> {
  const examples = ['weather', 'cars'].map((name) => join(root, `docs/examples/${name}.ts`));
  await buildPackages([], [...examples, ...filesIn(join(root, 'docs/examples/support'), /\.ts$/)]);
  for (const example of examples) node(['--import', 'tsx', example]);
}
