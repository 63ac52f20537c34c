// The `fit` of each distribution that base/likelihood has an estimator for.
import { posix } from 'node:path';
import { DERIVED, packageIn } from '../lib/packages.ts';
import type { Derivation } from './derivation.ts';

const CORE = 'packages/base/families/models/likelihood';

const POSITIVE = '[1.2, 0.4, 3.1, 2.2, 0.9, 5.6]';
const COUNTS = '[0, 3, 1, 9, 2, 0, 6, 3]';

// biome-ignore format: a distribution on each line
const FITS: Record<string, [title: string, parameters: string[], values: string, sample: string, params: string]> = {
  beta: ['a beta', ['alpha', 'beta'], 'above 0 and below 1', '[0.2, 0.35, 0.1, 0.6, 0.45]', '~2.158, ~4.231'],
  exponential: ['an exponential', ['lambda'], 'at least 0', POSITIVE, '~0.4478'],
  gamma: ['a gamma', ['alpha', 'beta'], 'positive', POSITIVE, '~1.634, ~0.7315'],
  gumbel: ['a Gumbel', ['mu', 'beta'], 'finite', POSITIVE, '~1.454, ~1.228'],
  lognormal: ['a lognormal', ['mu', 'sigma'], 'positive', POSITIVE, '~0.4672, ~0.8606'],
  'negative-binomial': ['a negative binomial', ['r', 'p'], 'counts, whose variance is above their mean', COUNTS, '~1.252, ~0.2944'],
  normal: ['a normal', ['mu', 'sigma'], 'finite', POSITIVE, '~2.233, ~1.746'],
  poisson: ['a Poisson', ['lambda'], 'counts', COUNTS, '3'],
  weibull: ['a Weibull', ['k', 'lambda'], 'positive', POSITIVE, '~1.316, ~2.435'],
};

function derivationOf(name: string): Derivation {
  const [title, parameters, values, sample, params] = FITS[name];
  const pkg = packageIn(`${DERIVED}/stats/base/dists/${name}/fit`);
  const estimator = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const tuple = `[${parameters.map((parameter) => `${parameter}: number`).join(', ')}]`;
  const load = `import fit from '${pkg.name}';`;
  const page = 'docs/models.md#fitting-a-distribution';
  const files = {
    'lib/index.ts': `import { type Fit, fitOf, ${estimator} } from '@numlet/base-likelihood';

const fit: Fit<${tuple}> = /* @__PURE__ */ fitOf('${name}', ${estimator});

export { fit as default, fit };
`,
    'README.md': `# ${pkg.name}

Fits ${title} distribution to a sample, by maximum likelihood.

\`\`\`ts
fit(x): { params: [${parameters.join(', ')}], stderr, logLikelihood, aic, names, print() }
\`\`\`

\`x\` is an array or an ndarray of one dimension. Its values must be ${values}.
\`params\` are in the order in which the distribution's functions take them, and \`stderr\` has their standard errors.

\`\`\`js
import fit from 'numlet/${pkg.path}';

fit(${sample}).params; // => [ ${params} ]
\`\`\`

[Models](${posix.relative(pkg.folder, page)}) gives the method, and what is refused.
`,
    'test/test.ts': `${load}
import density from '${pkg.name.replace(/fit$/, sample === COUNTS ? 'pmf' : 'pdf')}';
import { testFit } from '${posix.relative(`${pkg.folder}/test`, `${CORE}/test/suite.ts`)}';

testFit('${name}', fit, density);
`,
    'docs/types/test.ts': `${load}
import { expectTypeOf } from 'expect-type';

expectTypeOf(fit(new Float32Array(4)).params).toEqualTypeOf<${tuple}>();
expectTypeOf(fit([1, 2]).logLikelihood).toEqualTypeOf<number>();

// @ts-expect-error it has no options
fit([1, 2], { floc: 0 });
`,
    'benchmark/benchmark.ts': `import { bench, values } from '@numlet/benchmark';
${load}

bench('${name} fit', (N) => {
  const x = values(N, 0.01, 0.99)${sample === COUNTS ? '.map((u) => Math.floor(20 * u))' : ''};
  return () => fit(x);
}, { sizes: [100, 1e5] });
`,
  };
  return { pkg, files, page };
}

export const deriveFits = (): Derivation[] => Object.keys(FITS).map(derivationOf);
