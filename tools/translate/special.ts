// The C function of each package in math/base/special that hands on the function of its name in base/special.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from '../lib/manifest.ts';
import { type Package, packageAt, routineName } from '../lib/packages.ts';
import type { CFunction } from './index.ts';
import { type FunctionNode, sourceAt } from './source.ts';
import { signatureOf, snakeCase } from './types.ts';

export function specialFunctions(written: readonly Package[]): Map<Package, CFunction> {
  const index = sourceAt(join(packageAt('base/special').dir, 'lib/index.ts'));
  const found = new Map<Package, CFunction>();
  for (const pkg of written.filter(({ path }) => path.startsWith('math/base/special/'))) {
    const name = routineName(pkg) as string;
    const declared = index.find(name);
    // A package with a source of its own has written its header too.
    if (!declared || existsSync(join(pkg.dir, 'src'))) continue;
    const { parameters } = signatureOf(declared.node as FunctionNode, declared.source);
    found.set(pkg, {
      name: `numlet_base_${snakeCase(name)}`,
      comment: describe(pkg).replaceAll('`', ''),
      parameters: parameters.map((parameter) => [parameter.type as 'double' | 'bool', parameter.name]),
      target: ['lib/index.ts', name],
      flags: [],
    });
  }
  return found;
}
