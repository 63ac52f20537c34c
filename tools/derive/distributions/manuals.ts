// The READMEs of the distributions' packages.
import { posix } from 'node:path';
import type { Signature } from '../../../packages/base/families/stats/distributions/lib/definition.ts';
import type { Package } from '../../lib/packages.ts';
import { cSectionOf } from './c.ts';
import { argumentsOf, CURVES, isCurve, KINDS, parametersOf } from './kinds.ts';
import { type Distribution, type Member, membersOf } from './read.ts';

export const domainOf = ({ domain }: Distribution): string =>
  `${[domain].flat().join('\n')} Other parameters give NaN.`;
export const listOf = (lines: readonly string[]): string => lines.map((line) => `- ${line}`).join('\n');
export const code = (text: string): string => `\`${text}\``;

export const examplesOf = ({ examples }: Distribution, member: Member): string[] =>
  examples.filter((line) => line.split(/\W/)[0] === member);

const rulesFor = (pkg: Package): string =>
  `[Probability](${posix.relative(pkg.folder, 'docs/probability.md')}#accuracy) gives the error bounds, and the rules for arguments.`;

export function memberReadme(distribution: Distribution, member: Member, pkg: Package): string {
  const parameters = parametersOf(distribution).join(', ');
  const examples = examplesOf(distribution, member);
  const notes = [...KINDS[member].notes, distribution.notes?.[member] ?? []].flat();
  let signatures = [`${member}(${parameters}): number`];
  if (isCurve(member)) {
    const [first] = argumentsOf(distribution, member);
    const methods = CURVES[member].methods.map((method) => `.${method}`);
    signatures = ['', ...methods].map((method) => `${member}${method}(${first}, ${parameters}): number`);
    signatures.push(`${member}.factory(${parameters}): (${first}) => number`);
    examples.push(examples[0].replace(/\((.*?), (.*=> )(.*)/, '([$1, null], $2Float64Array(2) [ $3, NaN ]'));
    notes.push(`${code(first)} may be an array or a vector, which gives a Float64Array.`);
    if (methods.length > 0)
      notes.push(`The function that \`.factory\` gives has ${methods.map(code).join(' and ')} too.`);
  } else if (distribution.cases.degenerate) {
    notes.push('Where all the probability is at one point, it is NaN if it is in stdlib.');
  }
  return `# ${pkg.name}

The ${KINDS[member].what} of ${distribution.title}.

\`\`\`ts
${signatures.join('\n')}
\`\`\`

${domainOf(distribution)}

\`\`\`js
import ${member} from 'numlet/${pkg.path}';

${examples.join('\n')}
\`\`\`

${listOf([...notes, rulesFor(pkg)])}

${cSectionOf(distribution, member, pkg)}`;
}

/** The first example of each member, as a call on an object, and the arguments that make that object. */
function objectExamples(distribution: Distribution): { given: string; lines: string[] } {
  const firsts = membersOf(distribution).map((member) => examplesOf(distribution, member)[0]);
  return {
    given: firsts[0].replace(/^.*?, (.*)\);.*/, '$1'),
    lines: membersOf(distribution).map((member, k) =>
      isCurve(member) ? firsts[k].replace(/, .*\);/, ');') : firsts[k].replace(/\(.*\);/, ';'),
    ),
  };
}

export function constructorReadme(
  distribution: Distribution,
  { name, defaults, order }: Signature,
  pkg: Package,
): string {
  const { parameters, title, domain } = distribution;
  const { given, lines } = objectExamples(distribution);
  const notes = [
    ...(defaults ? [`With no arguments it is ${code(`${name}(${defaults.join(', ')})`)}.`] : []),
    'It may be called without `new`. The parameters can be read and assigned, and the other properties only read.',
    `A parameter outside its domain is a TypeError, as is a scale or a shape of 0.${order ? ` It is a RangeError unless ${order.map(code).join(' and ')}.` : ''}`,
    "A method takes an array or a vector too. For an upper tail use the distribution's functions.",
    rulesFor(pkg),
  ];
  return `# ${pkg.name}

An object that holds the parameters of ${title}, and has its functions and moments.

\`\`\`ts
new ${name}(${parameters.join(', ')}): ${name}
\`\`\`

${[domain].flat().join('\n')}

\`\`\`js
import ${name} from 'numlet/${pkg.path}';

const dist = new ${name}(${given});
${lines.map((line) => `dist.${line}`).join('\n')}
\`\`\`

${listOf(notes)}
`;
}
