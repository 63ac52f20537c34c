// npm run typecheck: the packages' source, then the tools and examples, which need the packages' declarations.
import { buildPackages } from './build.ts';
import { allPackages } from './lib/packages.ts';
import { bin, node } from './lib/shell.ts';

export default async function typecheck(): Promise<void> {
  await buildPackages(allPackages());
  node([bin('typescript', 'tsc'), '--project', 'tools']);
}
