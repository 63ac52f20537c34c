// The C API of a member: a function for it, and one for each of its methods.
import type { Package } from '../../lib/packages.ts';
import { type CFunction, headerPathOf } from '../../translate/index.ts';
import { argumentsOf, KINDS } from './kinds.ts';
import type { Distribution, Member } from './read.ts';

const DENSITY = { '': [false], log: [true] };

/** The flags that follow the parameters, as public.ts passes them, by member and by method. */
const FLAGS: { [M in Member]?: Record<string, boolean[]> } = {
  pdf: DENSITY,
  pmf: DENSITY,
  logpdf: { '': [true] },
  logpmf: { '': [true] },
  cdf: { '': [false, false], upper: [true, false], log: [false, true] },
  logcdf: { '': [false, true], upper: [true, true] },
  quantile: { '': [false], upper: [true] },
};

const COMMENTS: Readonly<Record<string, string>> = {
  log: 'Its natural logarithm.',
  upper: 'The same for the upper tail.',
};

/** By method, where the member's own function has `''`. */
export function cFunctionsOf(distribution: Distribution, member: Member): [method: string, declared: CFunction][] {
  const { name, title, members } = distribution;
  return Object.entries(FLAGS[member] ?? { '': [] }).map(([method, flags]) => [
    method,
    {
      name: ['numlet_base_dists', name.replaceAll('-', '_'), member, method].filter(Boolean).join('_'),
      comment: COMMENTS[method] ?? `The ${KINDS[member].what} of ${title}.`,
      parameters: argumentsOf(distribution, member).map((parameter) => ['double', parameter]),
      target: [`lib/dists/${name}.ts`, members[member] as string],
      flags,
    },
  ]);
}

/** The section of a page that makes the member's first example in C. */
export function cSectionOf(distribution: Distribution, member: Member, pkg: Package): string {
  const [[, { name, parameters }]] = cFunctionsOf(distribution, member);
  const example = distribution.examples.find((line) => line.startsWith(`${member}(`)) as string;
  const [, list, result] = /\((.*)\); \/\/ => (.*)/.exec(example) as string[];
  const args = [...list.split(', '), distribution.optional].slice(0, parameters.length);
  return `## C

\`\`\`c
#include <stdio.h>

#include "${headerPathOf(pkg)}"

int main(void) {
  printf("%.17g\\n", ${name}(${args.join(', ')}));  // => ${result.replace('Infinity', 'inf').replace('NaN', 'nan')}
}
\`\`\`
`;
}
