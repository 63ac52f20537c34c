// The manual's page of each distribution, and the page that lists them.
import { join } from 'node:path';
import type { Package } from '../../lib/packages.ts';
import { footerOf } from '../../lib/readme.ts';
import { root } from '../../lib/shell.ts';
import { cSectionOf } from './c.ts';
import { KINDS, parametersOf } from './kinds.ts';
import { code, domainOf, examplesOf, listOf } from './manuals.ts';
import { type Distribution, distributions, membersOf } from './read.ts';

const FOLDER = 'docs/distributions';

export const pageOf = ({ name }: Distribution): string => `${FOLDER}/${name}.md`;

const signatureOf = (one: Distribution): string => code(`(${parametersOf(one).join(', ')})`);

function textOf(one: Distribution, all: readonly Package[]): string {
  const path = `stats/base/dists/${one.name}`;
  const find = (member: string): Package | undefined => all.find((pkg) => pkg.path === `${path}/${member}`);
  const members = membersOf(one);
  const shown = members.filter((member) => /^(p[dm]f|cdf|quantile|mean|stdev)$/.test(member));
  const notes = Object.entries(one.notes ?? {}).map(([member, note]) => `${code(member)}: ${note}`);
  const others = [
    one.ctor && `Its constructor, ${code(one.ctor.name)}, is the package \`ctor\`.`,
    find('fit') && '[`fit`](../models.md#fitting-a-distribution) estimates its parameters.',
  ];
  const cdf = find('cdf') as Package;
  const text = `# ${path}

The parameters of ${one.title} are ${signatureOf(one)}.
${domainOf(one)}

${[`Its [functions](../distributions.md) are ${members.map(code).join(', ')}.`, ...others].filter(Boolean).join('\n')}
${notes.length > 0 ? `\n${listOf(notes)}\n` : ''}
\`\`\`js
${shown.map((member) => `import ${member} from 'numlet/${path}/${member}';`).join('\n')}

${shown.map((member) => examplesOf(one, member)[0]).join('\n')}
\`\`\`

${cSectionOf(one, 'cdf', cdf)}`;
  return `${text}\n${footerOf(text, join(root, FOLDER), cdf, all)}\n`;
}

function indexOf(list: readonly Distribution[]): string {
  const kinds = Object.entries(KINDS).map(([member, { what, notes }]) =>
    [`${code(member)} is the ${what}.`, ...notes].join(' '),
  );
  return `# Distributions

Each function is a package of its own: \`numlet/stats/base/dists/normal/cdf\` is \`@numlet/stats-base-dists-normal-cdf\`.
The namespace \`numlet/stats/dists/normal\` has them all. [Probability](probability.md) has the error bounds, and the rules
for arguments. \`npm run sync\` writes these pages.

| Distribution | Parameters |
| --- | --- |
${list.map((one) => `| [${one.name}](distributions/${one.name}.md) | ${signatureOf(one)} |`).join('\n')}

## Functions

${listOf(kinds)}

Those up to \`mgf\` take a number, an array or a vector, and then the parameters. Their \`.factory\` takes the parameters,
and gives a function of the first argument, with the same methods. The others take only the parameters.
`;
}

/** The texts, by their paths. */
export function distributionPages(all: readonly Package[]): [path: string, text: string][] {
  const list = distributions().filter(({ name }) => all.some(({ path }) => path === `stats/base/dists/${name}/cdf`));
  return [[`${FOLDER}.md`, indexOf(list)], ...list.map((one): [string, string] => [pageOf(one), textOf(one, all)])];
}
