// Which loop runs a member over an array, and the list of functions for the addon of base/distribution-loops.
import { join } from 'node:path';
import { root, update } from '../../lib/shell.ts';
import type { CFunction } from '../../translate/index.ts';
import { cFunctionsOf } from './c.ts';
import { isCurve } from './kinds.ts';
import { type Curve, type Distribution, distributions, membersOf } from './read.ts';

/** The first two keep tables between calls, which are in JavaScript. The last has nothing to compute. */
const PLAIN = ['signrank', 'studentized-range', 'degenerate'];

/** The loop of base/distribution-loops that serves a member, unless it has one of its own or the plain one. */
function sharedLoopOf(distribution: Distribution, member: Curve): 'nativeLoop' | 'countLoop' | undefined {
  const { name, members, loops, kernels } = distribution;
  if (loops?.[member] || kernels?.[member] || PLAIN.includes(name) || member === 'mgf') return undefined;
  if (!members.pmf) return 'nativeLoop';
  return member === 'quantile' ? undefined : 'countLoop';
}

/** The member's loop as an expression, if it has one. */
export function loopOf(distribution: Distribution, member: Curve): string | undefined {
  const { name, members, loops, kernels } = distribution;
  const shared = sharedLoopOf(distribution, member);
  if (!shared) return loops?.[member] ?? kernels?.[member];
  const first = shared === 'countLoop' ? members[member] : `'${name}.${member}'`;
  return `(x: Float64Array, out: Float64Array, ...rest: (number | boolean)[]) => ${shared}(${first}, x, out, rest)`;
}

/** The line that imports those members' shared loops, if they have any. */
export function importOfLoops(distribution: Distribution, members: readonly Curve[]): string {
  const names = [...new Set(members.flatMap((member) => sharedLoopOf(distribution, member) ?? []))];
  return names.length > 0 ? `\nimport { ${names.join(', ')} } from '@numlet/base-distribution-loops';` : '';
}

/** Writes the list, of those functions that are among the `defined`. */
export function writeCurves(defined: readonly CFunction[]): void {
  const names = new Set(defined.map(({ name }) => name));
  const curves = distributions().flatMap((one) =>
    membersOf(one)
      .filter((member) => isCurve(member) && sharedLoopOf(one, member) === 'nativeLoop')
      .flatMap((member) =>
        cFunctionsOf(one, member).map(([, declared]) => ({ key: `${one.name}.${member}`, ...declared })),
      )
      .filter(({ name }) => names.has(name)),
  );
  const functions = curves.map(({ name, parameters }) => {
    const args = parameters.map((_, k) => (k === 0 ? 'x' : `p[${k - 1}]`));
    return `double ${name}(${parameters.map(([type]) => type).join(', ')});
static double at_${name}(double x, const double *p) { return ${name}(${args.join(', ')}); }\n`;
  });
  const rows = curves.map(
    ({ key, name, flags: [first, second = false] }) =>
      `  {"${key}", ${Number(first) + 2 * Number(second)}, at_${name}},\n`,
  );
  update(
    join(root, 'packages/base/families/stats/distribution-loops/src/translated.c'),
    `// Written by the build, from the definitions in base/distributions.
#include "numlet/base/distribution_loops.h"

${functions.join('')}
const numlet_curve_t numlet_curves[] = {
${rows.join('')}  {NULL, 0, NULL},
};
`,
  );
}
