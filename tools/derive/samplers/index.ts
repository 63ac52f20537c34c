// The packages of each sampler and generator, and the manual's page of them, from the definitions in the random room.
import { join } from 'node:path';
import type { Package } from '../../lib/packages.ts';
import { footerOf } from '../../lib/readme.ts';
import { root } from '../../lib/shell.ts';
import type { Derivation } from '../derivation.ts';
import { bullets, definitionsIn, type Kind, PAGE, type Placed, packageOf, stated } from './common.ts';
import * as generators from './generators.ts';
import * as variates from './variates.ts';

const VARIATES = [
  ...(await definitionsIn<variates.Variate>('random')),
  ...(await definitionsIn<variates.Variate>('variates')),
].sort((a, b) => (a.path < b.path ? -1 : 1));
const GENERATORS = await definitionsIn<generators.NamedGenerator>('generators');

type Writer<T> = (definition: T, pkg: Package) => Record<string, string>;

function derivationsOf<T extends { path: string }>(
  definitions: T[],
  writers: { scalarFiles: Writer<T>; arrayFiles: Writer<T> },
): Derivation[] {
  const one = (definition: T, kind: Kind, write: Writer<T>): Derivation => {
    const pkg = packageOf(kind, definition.path);
    return { pkg, files: write(definition, pkg), page: `${PAGE}#${definition.path}` };
  };
  return definitions.flatMap((definition) => [
    one(definition, 'base', writers.scalarFiles),
    one(definition, 'array', writers.arrayFiles),
  ]);
}

export function deriveSamplers(): Derivation[] {
  return [...derivationsOf(VARIATES, variates), ...derivationsOf(GENERATORS, generators)];
}

function exampleOf({ path, name, stream }: Placed): string {
  const args = [2, ...stream.params, `{ seed: ${stream.seed} }`].join(', ');
  return `\`\`\`js
import ${name} from 'numlet/random/array/${path}';

${name}(${args}); // => Float64Array [ ${stated(stream.first.slice(0, 2))} ]
\`\`\``;
}

/** The text of docs/samplers.md. */
export function samplersPage(all: readonly Package[]): string {
  const ofVariates = VARIATES.map(
    (one) => `### ${one.path}

\`${one.name}(${one.parameters.join(', ')})\` draws from ${one.title}.

${bullets([...(one.notes ?? []), variates.domainOf(one), one.kernel && `In C it is \`numlet_random_array_${one.name}\`, of \`numlet/random/array/${one.path}.h\`.`])}

${exampleOf(one)}
`,
  );
  const ofGenerators = GENERATORS.map(
    (one) => `### ${one.path}

\`${one.name}()\` draws an integer from ${one.range} by ${one.title}, and \`${one.name}.normalized()\` a number in [0, 1).

${bullets([`A seed is ${one.seed}.`, ...one.notes])}

${exampleOf(one)}
`,
  );
  return `# Samplers

Each is two packages: \`numlet/random/base/gamma\` draws one number, and \`numlet/random/array/gamma\` takes a length first and
gives an array. [Random numbers](random.md) has their options and their methods. \`npm run sync\` writes this page.

## Distributions

${ofVariates.join('\n')}
## Generators

${ofGenerators.join('\n')}
${footerOf('', join(root, 'docs'), packageOf('array', 'cauchy'), all)}

Any other sampler's path serves in place of that one. [The C API](c-api.md) shows those that have a header.
`;
}
