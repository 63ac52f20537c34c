// The functions that a formula can call: every element-wise routine of numlet/math that is of use on real numbers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDerived, type Package, routineName, traitsOf } from './packages.ts';

export const FUNCTIONS_FILE = 'packages/math/formula/lib/internal/index.ts';

const sourceOf = (pkg: Package): string => readFileSync(join(pkg.dir, 'lib/index.ts'), 'utf8');

/** These are for complex arrays, which a formula does not take. */
const COMPLEX_PARTS = /^math\/special\/(real|imag|conj|angle)$/;

export function formulaFunctions(all: readonly Package[]): Package[] {
  return all.filter(
    (pkg) =>
      pkg.path.startsWith('math/') &&
      !COMPLEX_PARTS.test(pkg.path) &&
      !isDerived(pkg) &&
      /\belementwise(InJs)?[<(]/.test(sourceOf(pkg)),
  );
}

/**
 * A bundle has its modules in the order of their imports, and gzip finds a repeat only within 32 kB. So the functions that
 * have WebAssembly come last, each beside those that share its code. The normal distribution's follows, from the core.
 */
const KINDRED = 'cos sin pow log2 log10 log1p ln gammaln tanh expit exp expm1 erfinv erf erfc'.split(' ');

const placeOf = (pkg: Package): number => KINDRED.indexOf(routineName(pkg) ?? '');

/** The module that lists them. */
export function functionsModule(all: readonly Package[]): string {
  const functions = formulaFunctions(all);
  const imported = [...functions].sort((a, b) => placeOf(a) - placeOf(b));
  const tests = functions.filter((pkg) => /signatures: PREDICATE/.test(sourceOf(pkg)));
  const entryOf = (pkg: Package): string => {
    const { differential } = traitsOf(pkg);
    return `  [${routineName(pkg)}${differential ? `, '${differential}'` : ''}],\n`;
  };
  return `// Written by \`npm run sync\`, from the element-wise routines of numlet/math and their manifests.
// biome-ignore-all lint/suspicious/noShadowRestrictedNames: for a number, isNaN and isFinite do what the globals do
// biome-ignore-all assist/source/organizeImports: tools/lib/functions.ts gives the reason for their order
import type { FunctionList } from '@numlet/base-formulas';
${imported.map((pkg) => `import { ${routineName(pkg)} } from '${pkg.name}';\n`).join('')}
export const FUNCTIONS: FunctionList = [
${functions.map(entryOf).join('')}];

/** The names of those that give booleans. */
// biome-ignore format: a list of words
export type Test = ${tests.map((pkg) => `'${routineName(pkg)}'`).join(' | ')};
`;
}
