// The packages of each distribution, from its one file and its one table in base/distributions.
import { posix } from 'node:path';
import { inspect } from 'node:util';
import type { Signature } from '../../packages/base/families/stats/distributions/lib/definition.ts';
import { DERIVED, type Package, packageIn } from '../lib/packages.ts';
import type { Derivation } from './derivation.ts';
import { cFunctionsOf } from './distributions/c.ts';
import { argumentsOf, CURVES, isCurve, KINDS, parametersOf } from './distributions/kinds.ts';
import { importOfLoops, loopOf } from './distributions/loops.ts';
import { constructorReadme, memberReadme } from './distributions/manuals.ts';
import { pageOf } from './distributions/pages.ts';
import {
  CORE,
  type Curve,
  type Distribution,
  distributions,
  membersOf,
  type Summary,
  tableOf,
} from './distributions/read.ts';

type Files = Derivation['files'];

const literal = (value: unknown): string => inspect(value, { depth: null, breakLength: Infinity, compact: true });
const typed = (names: readonly string[]): string => names.map((name) => `${name}: number`).join(', ');

function fromCore(...names: (string | undefined)[]): string {
  return `import { ${[...new Set(names)].filter(Boolean).join(', ')} } from '@numlet/base-distributions';`;
}

function fromKernels({ name }: Distribution, ...names: (string | undefined)[]): string {
  return names.some(Boolean) ? `\nimport { ${names.join(', ')} } from '@numlet/base-${name}-kernels';` : '';
}

/** A call of one function of the core's suite. */
function testOf({ name, cases }: Distribution, pkg: Package, suite: string, about: object): string {
  const relative = (file: string): string => posix.relative(`${pkg.folder}/test`, file);
  return `import routine from '${pkg.name}';
import { ${suite} } from '${relative(`${CORE}/test/suite.ts`)}';
import table from '${relative(tableOf(name))}' with { type: 'json' };

${suite}(routine, ${literal({ distribution: name, ...about, cases })}, table);
`;
}

/** Times `call` at each of the values `x`, which are spread evenly between two `ends`, unless `spread` maps them. */
function benchmarkOf(pkg: Package, call: string, ends: string, spread = '', imports = ''): string {
  return `import { bench, values } from '@numlet/benchmark';
import routine from '${pkg.name}';
${imports}
bench('${pkg.path.split('/').slice(-2).join(' ')}', (N) => {
  const x = values(N, ${ends})${spread};
  const out = new Float64Array(N);
  return () => {
    for (let i = 0; i < N; i++) out[i] = ${call};
  };
}, { sizes: [1000] });
`;
}

/** The usual parameters, of which the first is read from `x`, so that no compiler folds the call away. */
function benchmarkOfParameters(
  { cases: { usual } }: Distribution,
  pkg: Package,
  call: (given: string) => string,
): string {
  return benchmarkOf(pkg, call(['x[i]', ...usual.slice(1)].join(', ')), '0, 1', `.fill(${usual[0]})`);
}

function curveFiles(distribution: Distribution, member: Curve, pkg: Package): Files {
  const { name, members, loops, kernels, optional, cases } = distribution;
  const { type, maker, methods } = CURVES[member];
  const names = argumentsOf(distribution, member);
  const loop = loopOf(distribution, member);
  const extras = [loop && `loop: ${loop}`, optional && `optional: ${optional}`].filter(Boolean).join(', ');
  const usual = cases.usual.join(', ');
  const method = methods.length > 0 ? `.${methods[0]}` : '';
  const call = `routine(x[i], ${usual})`;
  const quantile = `import quantile from '${pkg.name.replace(/[^-]+$/, 'quantile')}';\n`;
  return {
    'lib/index.ts': `${fromCore(`type ${type}`, maker, members[member], loops?.[member])}${fromKernels(distribution, kernels?.[member])}${importOfLoops(distribution, [member])}

const ${member}: ${type}<[${typed(parametersOf(distribution))}]> =
  /* @__PURE__ */ ${maker}('${name}.${member}', ${literal(names)}, ${members[member]}${extras && `, { ${extras} }`});

export { ${member} as default, ${member} };
`,
    'README.md': memberReadme(distribution, member, pkg),
    'test/test.ts': testOf(distribution, pkg, 'testCurve', { member, names, ...(optional && { optional }) }),
    'docs/types/test.ts': `import ${member} from '${pkg.name}';
import { expectTypeOf } from 'expect-type';

expectTypeOf(${member}(1, ${usual})).toEqualTypeOf<number>();
expectTypeOf(${member}${method}([1], ${usual})).toEqualTypeOf<Float64Array>();
expectTypeOf([1].map(${member}.factory(${usual})${method})).toEqualTypeOf<number[]>();

// @ts-expect-error the parameters are missing
${member}(1);
`,
    // The arguments are spread as the distribution is.
    'benchmark/benchmark.ts':
      member === 'quantile' || member === 'mgf'
        ? benchmarkOf(pkg, call, member === 'mgf' ? '-0.25, 0.25' : '0, 1')
        : benchmarkOf(pkg, call, '0, 1', `.map((p) => quantile(p, ${usual}))`, quantile),
  };
}

function summaryFiles(distribution: Distribution, member: Summary, pkg: Package): Files {
  const { name, members, parameters, cases } = distribution;
  return {
    'lib/index.ts': `${fromCore('summaryOf', members[member])}

const ${member}: (${typed(parameters)}) => number =
  /* @__PURE__ */ summaryOf('${name}.${member}', ${literal(parameters)}, ${members[member]});

export { ${member} as default, ${member} };
`,
    'README.md': memberReadme(distribution, member, pkg),
    'test/test.ts': testOf(distribution, pkg, 'testSummary', { member, names: parameters }),
    'docs/types/test.ts': `import ${member} from '${pkg.name}';
import { expectTypeOf } from 'expect-type';

expectTypeOf(${member}(${cases.usual.join(', ')})).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
${member}(${cases.usual.slice(1).join(', ')});
`,
    'benchmark/benchmark.ts': benchmarkOfParameters(distribution, pkg, (given) => `routine(${given})`),
  };
}

function constructorFiles(distribution: Distribution, signature: Signature, pkg: Package): Files {
  const { members, loops = {}, kernels = {}, parameters, title, cases } = distribution;
  const { name, defaults } = signature;
  const all = membersOf(distribution);
  const curves = all.filter(isCurve);
  const looping = curves.map((member) => [member, loopOf(distribution, member)]).filter(([, loop]) => loop);
  const record = (functions: object): string =>
    `{ ${Object.entries(functions)
      .map((entry) => entry.join(': '))
      .join(', ')} }`;
  const properties = all.map((member) => {
    const type = member === 'quantile' ? 'Inverse<[]>' : isCurve(member) ? 'Bound' : 'number';
    return `/** The ${KINDS[member].what}. */\n  readonly ${member}: ${type};`;
  });
  const lists = [typed(parameters), ...(defaults ? [''] : [])];
  const usual = cases.usual.join(', ');
  return {
    'lib/index.ts': `${fromCore('type Bound', 'type Inverse', 'constructorOf', ...Object.values(members), ...Object.values(loops))}${fromKernels(distribution, ...Object.values(kernels))}${importOfLoops(distribution, curves)}

/** The parameters of ${title}, with its functions and moments. */
interface ${name} {
  ${[...parameters.map((parameter) => `${parameter}: number;`), ...properties].join('\n  ')}
}

const ${name}: {
  ${lists.flatMap((list) => [`new (${list}): ${name};`, `(${list}): ${name};`]).join('\n  ')}
  readonly prototype: ${name};
} = /* @__PURE__ */ constructorOf(${literal(signature)}, ${literal(parameters)}, ${record(members)}, ${record(Object.fromEntries(looping))});

export { ${name} as default, ${name} };
`,
    'README.md': constructorReadme(distribution, signature, pkg),
    'test/test.ts': testOf(distribution, pkg, 'testConstructor', { signature, names: parameters, members: all }),
    'docs/types/test.ts': `import ${name} from '${pkg.name}';
import { expectTypeOf } from 'expect-type';

const dist: ${name} = new ${name}(${usual});
dist.${parameters[0]} = ${cases.usual[0]};
expectTypeOf(dist.cdf(1)).toEqualTypeOf<number>();
expectTypeOf(${name}(${usual}).quantile([0.5])).toEqualTypeOf<Float64Array>();

// @ts-expect-error it can only be read
dist.${all.at(-1)} = 1;
`,
    'benchmark/benchmark.ts': benchmarkOfParameters(distribution, pkg, (given) => `new routine(${given}).cdf(1)`),
  };
}

export function deriveDistributions(): Derivation[] {
  return distributions().flatMap((one) => {
    const derivation = (folder: string, filesOf: (pkg: Package) => Files): Derivation => {
      const pkg = packageIn(`${DERIVED}/stats/base/dists/${one.name}/${folder}`);
      return { pkg, files: filesOf(pkg), page: pageOf(one) };
    };
    const members = membersOf(one).map((member) => ({
      ...derivation(member, (pkg) => (isCurve(member) ? curveFiles(one, member, pkg) : summaryFiles(one, member, pkg))),
      c: { core: 'base/distributions', functions: cFunctionsOf(one, member).map(([, declared]) => declared) },
    }));
    const { ctor } = one;
    return ctor ? [...members, derivation('ctor', (pkg) => constructorFiles(one, ctor, pkg))] : members;
  });
}
