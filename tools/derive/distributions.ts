// The packages of each distribution, and the manual's page of them, from its one file in base/distributions.
import { readFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { inspect } from 'node:util';
import type { Definition } from '../../packages/base/families/stats/distributions/lib/definition.ts';
import { DERIVED, filesIn, type Package, packageIn } from '../lib/packages.ts';
import { Failure, root } from '../lib/shell.ts';
import { parse, valueOfLiteral } from '../lib/syntax.ts';
import type { Derivation } from './derivation.ts';

const CORE = 'packages/base/families/stats/distributions';

type Member = keyof Definition['members'];

/** A definition as it is read from its source, where a function is its name. */
interface Distribution extends Omit<Definition, 'members'> {
  name: string;
  members: { [M in Member]?: string };
}

/** What a member is, whatever its distribution. */
interface Kind {
  what: string;
  /** The type and the maker in the core's public.ts. */
  type: string;
  maker: string;
  methods: string[];
  notes: string[];
}

const DENSITY = {
  type: 'Density',
  maker: 'densityOf',
  methods: ['log'],
  notes: ['`.log` is the natural logarithm, which stays finite where the value underflows.'],
};

const KINDS: Readonly<Record<Member, Kind>> = {
  pdf: { ...DENSITY, what: 'probability density function' },
  pmf: { ...DENSITY, what: 'probability mass function', notes: [...DENSITY.notes, 'It is 0 where `x` is no integer.'] },
  cdf: {
    what: 'cumulative distribution function',
    type: 'Cdf',
    maker: 'cdfOf',
    methods: ['upper', 'log'],
    notes: [
      '`cdf` is the probability of a value at most `x`, `.upper` that of one above `x`, and `.log` the natural logarithm of the first. Each keeps its digits in both tails.',
    ],
  },
  quantile: {
    what: 'quantile function',
    type: 'Quantile',
    maker: 'quantileOf',
    methods: ['upper'],
    notes: [
      '`quantile` is the least value at which the cdf reaches the probability. `.upper` inverts `cdf.upper`, and so takes tails too small for 1 - p.',
      'It is NaN unless the probability is in [0, 1].',
    ],
  },
};

function distributions(): Distribution[] {
  return filesIn(join(root, CORE, 'lib/dists'), /\.ts$/).map((file) => {
    const { body } = parse(readFileSync(file, 'utf8'), 'ts');
    const definition = body.find((node) => node.type === 'ExportDefaultDeclaration')?.declaration;
    if (!definition) throw new Failure(`${file} needs a Definition as its default export`);
    return { ...(valueOfLiteral(definition) as Distribution), name: basename(file, '.ts') };
  });
}

const membersOf = (distribution: Distribution): Member[] => Object.keys(distribution.members) as Member[];
const domainOf = ({ domain }: Distribution): string => `${[domain].flat().join('\n')} Other parameters give NaN.`;
const literal = (value: unknown): string => inspect(value, { depth: null, breakLength: Infinity, compact: true });

const argumentsOf = ({ parameters, probability = 'p' }: Distribution, member: Member): string[] => [
  member === 'quantile' ? probability : 'x',
  ...parameters,
];

function readmeOf(distribution: Distribution, member: Member, pkg: Package): string {
  const { what, methods, notes } = KINDS[member];
  const [first, ...parameters] = argumentsOf(distribution, member);
  const calls = [member, ...methods.map((method) => `${member}.${method}`)];
  const rules = posix.relative(pkg.folder, 'docs/probability.md');
  return `# ${pkg.name}

The ${what} of ${distribution.title}.

\`\`\`ts
${calls.map((call) => `${call}(${first}, ${parameters.join(', ')}): number`).join('\n')}
${member}.factory(${parameters.join(', ')}): (${first}) => number
\`\`\`

${domainOf(distribution)}

\`\`\`js
import ${member} from 'numlet/${pkg.path}';

${distribution.examples.filter((line) => line.split(/\W/)[0] === member).join('\n')}
\`\`\`

${notes.map((note) => `- ${note}`).join('\n')}
- The function that \`.factory\` gives has ${methods.map((method) => `\`.${method}\``).join(' and ')} too.
- [Probability](${rules}#accuracy) gives the error bounds, and the rules for arguments.
`;
}

function derivationOf(distribution: Distribution, member: Member): Derivation {
  const { name, parameters, members, cases } = distribution;
  const { type, maker, methods } = KINDS[member];
  const pkg = packageIn(`${DERIVED}/stats/base/dists/${name}/${member}`);
  const names = literal(argumentsOf(distribution, member));
  const inCore = (file: string): string => posix.relative(`${pkg.folder}/test`, `${CORE}/${file}`);
  const load = `import ${member} from '${pkg.name}';`;
  const usual = cases.usual.join(', ');
  const loadQuantile = member !== 'quantile';
  const files = {
    'lib/index.ts': `import { type ${type}, ${maker}, ${members[member]} } from '@numlet/base-distributions';

const ${member}: ${type}<[${parameters.map((parameter) => `${parameter}: number`).join(', ')}]> =
  /* @__PURE__ */ ${maker}('${name}.${member}', ${names}, ${members[member]});

export { ${member} as default, ${member} };
`,
    'README.md': readmeOf(distribution, member, pkg),
    'test/test.ts': `${load}
import { testRoutine } from '${inCore('test/suite.ts')}';
import table from '${inCore(`test/tables/${name}.json`)}' with { type: 'json' };

testRoutine('${name}/${member}', ${member}, ${names}, ${literal(cases)}, table);
`,
    'docs/types/test.ts': `${load}
import { expectTypeOf } from 'expect-type';

expectTypeOf(${member}(1, ${usual})).toEqualTypeOf<number>();
expectTypeOf(${member}.${methods[0]}).parameters.toEqualTypeOf<[number${', number'.repeat(parameters.length)}]>();
expectTypeOf(${member}.factory(${usual}).${methods[0]}(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
${member}(${[1, ...cases.usual.slice(1)].join(', ')});
`,
    // The arguments are spread as the distribution is.
    'benchmark/benchmark.ts': `import { bench, values } from '@numlet/benchmark';
${load}
${loadQuantile ? `import quantile from '${pkg.name.replace(/[^-]+$/, 'quantile')}';` : ''}

bench('${name} ${member}', (N) => {
  const x = values(N, 0, 1)${loadQuantile ? `.map((p) => quantile(p, ${usual}))` : ''};
  const out = new Float64Array(N);
  return () => {
    for (let i = 0; i < N; i++) out[i] = ${member}(x[i], ${usual});
  };
}, { sizes: [1000] });
`,
  };
  return { pkg, files, page: `docs/distributions.md#${name}` };
}

export function deriveDistributions(): Derivation[] {
  return distributions().flatMap((one) => membersOf(one).map((member) => derivationOf(one, member)));
}

/** The text of docs/distributions.md. */
export function distributionsPage(): string {
  const sections = distributions().map((one) => {
    const calls = membersOf(one).map((member) => `\`${member}(${argumentsOf(one, member).join(', ')})\``);
    return `## ${one.name}

The functions of ${one.title}: ${calls.join(', ')}.
${domainOf(one)}

\`\`\`js
import { ${membersOf(one).join(', ')} } from 'numlet/stats/dists/${one.name}';

${one.examples.join('\n')}
\`\`\`
`;
  });
  const kinds = Object.entries(KINDS).map(
    ([member, { what, notes }]) => `- \`${member}\` is the ${what}. ${notes.join(' ')}`,
  );
  return `# Distributions

Each function is a package of its own: \`numlet/stats/base/dists/normal/cdf\` is \`@numlet/stats-base-dists-normal-cdf\`.
[Probability](probability.md) has the error bounds, and the rules for arguments. \`npm run sync\` writes this page.

${kinds.join('\n')}
- \`.factory\` takes the parameters, and gives a function of the first argument, with the same methods.

${sections.join('\n')}`;
}
