import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { closure } from '../lib/graph.ts';
import { isCore, type Package, traitsOf } from '../lib/packages.ts';
import { root } from '../lib/shell.ts';

/** The two matrices of stats are products, as linalg/matmul is. */
const LARGE = /^(linalg|fft)\/|^signal\/(convolve|welch|window)$|^stats\/(covmat|pcorrmat)$/;

/** These hold every element-wise function. */
const FORMULAS = /^(math\/(evaluate|formula)|optimize\/curve-fit)$/;

/** Whole methods, each of which joins several families. */
const METHODS = /^(ml|signal)\/|^stats\/(ols|glm|bootstrap)$|^stats\/base\/dists\/.+\/fit$/;

/** Bytes, minified and gzipped, with dependencies. The first pattern that matches a path applies. */
const BUDGETS: readonly [kind: string, pattern: RegExp, bytes: number][] = [
  ['core', /^base\//, Infinity],
  ['number', /^number\//, 1000],
  ['formula', FORMULAS, 64_000],
  [
    'solver, interpolator or grouped statistic',
    /^(optimize|integrate|interpolate|stats\/grouped)\/|^stats\/(group-by|crosstab|describe)$/,
    18_000,
  ],
  ['linear algebra or transform', LARGE, 32_000],
  ['model or method', METHODS, 40_000],
  ['waveform', /^simulate\/iter\//, 2000],
  ['accumulator', /^stats\/incr\//, 3000],
  ['special function', /^math\/base\/special\/(?!fibonacci)/, 12_000],
  ['distribution', /^stats\/base\/dists\//, 14_000],
  ['hypothesis test', /^stats\/([\w-]*test2?|chi2gof|anova1|wilcoxon|mann-whitney|padjust)$/, 12_000],
  ['strided routine', /^(blas\/base|blas\/ext\/base|stats\/strided|stats\/base(?!\/ndarray))\//, 3000],
  ['ndarray operation', /^(ndarray|blas|stats|math\/(special|ops))\/|^random\/[^/]+$/, 12_000],
  ['other', /./, 10_000],
];

/** An operation whose result may be a complex or a boolean array carries those classes, with all their methods. */
const PACKED_CLASSES = 2000;

export interface Bundle {
  size: number;
  hasPackedClasses: boolean;
}

export function budgetOf(pkg: Package, { hasPackedClasses }: Bundle): { kind: string; bytes: number } {
  const isPortable = closure([pkg]).some((other) => traitsOf(other).wasm);
  if (isPortable && !isCore(pkg) && ![LARGE, FORMULAS, METHODS].some((pattern) => pattern.test(pkg.path)))
    return { kind: 'with WebAssembly', bytes: 18_000 };
  const [kind, , bytes] = BUDGETS.find(([, pattern]) => pattern.test(pkg.path)) as (typeof BUDGETS)[number];
  if (kind === 'ndarray operation' && hasPackedClasses)
    return { kind: `${kind} with complex or boolean arrays`, bytes: bytes + PACKED_CLASSES };
  return { kind, bytes };
}

/** A routine, or all that a core exports, as a user's esbuild gives it with no plug-in, alias or shim. */
export async function bundleOf(pkg: Package): Promise<Bundle> {
  const { outputFiles, warnings, metafile } = await build({
    stdin: { contents: `export ${isCore(pkg) ? '*' : '{ default }'} from '${pkg.name}';`, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    tsconfigRaw: {},
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  assert(warnings.length === 0, warnings.map((warning) => warning.text).join('\n'));
  assert.doesNotMatch(outputFiles[0].text, /\b(process\.|Buffer\.|require\(|eval\()/, 'it uses Node, or eval');
  const packed = Object.values(metafile.outputs)[0].inputs['packages/base/data/packed/dist/index.js'];
  return { size: gzipSync(outputFiles[0].contents, { level: 9 }).length, hasPackedClasses: packed?.bytesInOutput > 0 };
}
