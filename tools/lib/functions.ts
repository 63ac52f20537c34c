// The functions that a formula can call: every element-wise routine of numlet/math.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDerived, type Package, routineName, traitsOf } from './packages.ts';

export const FUNCTIONS_FILE = 'packages/math/formula/lib/internal/index.ts';

const sourceOf = (pkg: Package): string => readFileSync(join(pkg.dir, 'lib/index.ts'), 'utf8');

export function formulaFunctions(all: readonly Package[]): Package[] {
  return all.filter(
    (pkg) => pkg.path.startsWith('math/') && !isDerived(pkg) && /\belementwise[<(]/.test(sourceOf(pkg)),
  );
}

/** The module that lists them. */
export function functionsModule(all: readonly Package[]): string {
  const functions = formulaFunctions(all);
  const tests = functions.filter((pkg) => /signatures: PREDICATE/.test(sourceOf(pkg)));
  const entryOf = (pkg: Package): string => {
    const { differential } = traitsOf(pkg);
    return `  [${routineName(pkg)}${differential ? `, '${differential}'` : ''}],\n`;
  };
  return `// Written by \`npm run sync\`, from the element-wise routines of numlet/math and their manifests.
// biome-ignore-all lint/suspicious/noShadowRestrictedNames: for a number, isNaN and isFinite do what the globals do
// biome-ignore-all assist/source/organizeImports: they are in the order of their paths
import type { FunctionList } from '@numlet/base-formulas';
${functions.map((pkg) => `import { ${routineName(pkg)} } from '${pkg.name}';\n`).join('')}
export const FUNCTIONS: FunctionList = [
${functions.map(entryOf).join('')}];

/** The names of those that give booleans. */
// biome-ignore format: a list of words
export type Test = ${tests.map((pkg) => `'${routineName(pkg)}'`).join(' | ')};
`;
}
