// The installed declarations under old and new compilers, in each way of resolving modules, without skipLibCheck.
import { check } from '../lib/checks.ts';
import { sampleOf } from '../lib/sample.ts';
import { bin } from '../lib/shell.ts';
import { type Program, script } from './programs.ts';
import type { Project } from './project.ts';

const MODES = {
  node10: {
    options: { module: 'commonjs', moduleResolution: 'node', esModuleInterop: true },
    files: ['esm.ts', 'cjs.ts'],
  },
  'node10 with the defaults': { options: { target: 'es2015', module: 'commonjs' }, files: ['esm.ts', 'cjs.ts'] },
  node16: { options: { module: 'node16' }, files: ['esm.mts', 'esm.cts', 'cjs.cts'] },
  nodenext: { options: { module: 'nodenext' }, files: ['esm.mts', 'esm.cts', 'cjs.cts'] },
  bundler: { options: { module: 'esnext', moduleResolution: 'bundler' }, files: ['esm.ts'] },
};

const BODY = `
const x: NDArray<'float32'> = zeros([2], { dtype: 'float32' });
export const same: NDArray<'float32'> = add(x, x);
export const flat: Float64Array = add(new Float64Array(2), 1);
export const z: Complex128 = new Complex128(1, 2);
// @ts-expect-error a string is no operand
add('1', 2);
// @ts-expect-error the dtype follows the option
export const other: NDArray<'int8'> = zeros([2]);
`;

/** What the programs here use. */
export const FOR_TYPES = ['math/ops/add', 'ndarray/zeros', 'ndarray/ctor', 'complex/float64/ctor'];

/** Every entry is compiled by the oldest compiler and by the newest. Each other pair of compiler and mode takes this many. */
const SAMPLE = 30;

const importsOf = (entries: readonly string[]): string =>
  entries.map((name, i) => `import type * as m${i} from '${name}';`).join('\n');

/** Compiles a use of some routines, and the declarations of the `entries`. `nameOf` gives a path's specifier. */
export async function checkTypes(
  project: Project,
  title: string,
  nameOf: (path: string) => string,
  entries: readonly string[],
): Promise<void> {
  const [add, zeros, ctor, complex] = FOR_TYPES.map(nameOf);
  const namespace = `import math, { add as member } from 'numlet/math';
export const members: (typeof member)[] = [math.add, add];`;
  const esm = `import add, { assign } from '${add}';
export const method: typeof add.assign = assign;
${entries.includes('numlet/math') ? namespace : ''}
import { zeros } from '${zeros}';
import type { NDArray } from '${ctor}';
import { Complex128 } from '${complex}';
${importsOf(sampleOf(entries, SAMPLE))}${BODY}`;
  const cjs = `import add = require('${add}');
import zeros = require('${zeros}');
import ndarray = require('${ctor}');
import Complex128 = require('${complex}');
${BODY.replaceAll('NDArray', 'ndarray.NDArray')}`;
  for (const end of ['ts', 'mts', 'cts']) project.put(`types/esm.${end}`, esm);
  for (const end of ['ts', 'cts']) project.put(`types/cjs.${end}`, cjs);

  const compilers: [string, Program][] = [
    ...['5.0', '5.4', '5.9'].map((version): [string, Program] => [version, script(`typescript-${version}`, 'tsc')]),
    ['7', [process.execPath, bin('typescript', 'tsc')]],
  ];
  project.put('types/all.mts', importsOf(entries));
  const checks = Object.entries(MODES).flatMap(([mode, { options, files }], index) =>
    // TypeScript 7 has dropped node10.
    compilers
      .filter(([version]) => version !== '7' || !mode.startsWith('node10'))
      .map(([version, tsc]) => {
        const takesAll = mode === 'node16' && (version === '5.0' || version === '7');
        // The newest library has iterator helpers, which the oldest lacks.
        const lib = [takesAll && version === '7' ? 'esnext' : 'es2015'];
        const strict = { strict: true, noEmit: true, skipLibCheck: false, target: 'es2022', lib, types: [] };
        const config = project.put(
          `types/${index}-${version}.json`,
          JSON.stringify({
            compilerOptions: { ...strict, ...options },
            files: takesAll ? [...files, 'all.mts'] : files,
          }),
        );
        return check(`${title} has types in TypeScript ${version} under ${mode}`, () =>
          project.run(...tsc, '-p', config),
        );
      }),
  );
  await Promise.all(checks);
}
