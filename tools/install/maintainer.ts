// What a maintainer does, in a copy of the repository.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { check, output, put } from '../lib/checks.ts';
import { filesIn, packageAt } from '../lib/packages.ts';
import { readJson, root, toJson } from '../lib/shell.ts';
import type { Project } from './project.ts';

/** What the checks here need in the copy. */
export const FOR_MAINTAINER = [
  'base/distributions',
  'math/base/special/erf',
  'math/special/exp',
  'base/turns',
  'base/iter',
];

/** What the checks here have the copy derive. */
export const TRIALS = ['stats/base/dists/trial', 'math/base/special/trial'];

type Npm = (...args: string[]) => Promise<string>;

/** The rows of a Rayleigh distribution, from its closed forms, at hazards that are well away from 0. */
function trialTable(error = 0): object {
  const rows = Array.from({ length: 40 }, (_, i) => {
    const [x, sigma] = [1 + i / 8, 1.25];
    const upper = Math.exp(-(x * x) / (2 * sigma * sigma)) * (1 + error);
    return [x, sigma, 0, 0, 1 - upper, upper, Math.log1p(-upper), Math.min(upper, 1 - upper), x];
  });
  return { ordinary: rows, hard: [], examples: ['cdf(1, 1); // => ~0.393469', 'quantile(0.5, 1); // => ~1.17741'] };
}

/** `user` is an empty project. */
export async function checkMaintainer(copy: string, npm: Npm, user: Project): Promise<void> {
  const inCopy = (path: string, file: string): string => join(copy, packageAt(path).folder, file);

  await check(
    'one file and one table give a distribution, and one line an alias; each is tested, packed and timed',
    async () => {
      cpSync(join(root, 'tools/install/fixtures/derived/trial.ts'), inCopy('base/distributions', 'lib/dists/trial.ts'));
      const table = inCopy('base/distributions', 'test/tables/trial.json');
      put(table, JSON.stringify(trialTable(1e-9)));
      await assert.rejects(npm('test', '--', 'stats/base/dists/trial'), /^FAIL .*trial.*cdf/m);
      put(table, JSON.stringify(trialTable()));
      const file = inCopy('math/base/special/erf', 'package.json');
      put(file, toJson({ ...readJson<object>(file), numlet: { aliases: { 'math/base/special/trial': 'trial' } } }));
      const paths = ['stats/base/dists/trial/cdf', 'math/base/special/trial'];
      assert.match(await npm('test', '--', 'stats/base/dists/trial', paths[1]), /^[1-9]\d* passed, 0 failed$/m);
      await npm('run', 'pack', '--', ...paths);
      await user.install('--offline', ...filesIn(join(copy, 'dist/tarballs'), /\.tgz$/));
      const printed = await user.shell(`BENCH_TIME=0.001 BENCH_SIZES=10 npx --no numlet bench ${paths.join(' ')}`);
      assert.match(printed, /trial cdf.* [nµ]s.*erf.* [nµ]s/s);
    },
  );

  await check('a build that finds no zig warns that it has no WebAssembly', async () => {
    // A source that no cache has seen.
    const source = inCopy('base/elementary', 'src/exp_ln.c');
    put(source, `${readFileSync(source, 'utf8')}// ${Date.now()}\n`);
    const program =
      "import { allPackages, packageAt } from './tools/lib/packages.ts'; import { wasmOf } from './tools/lib/wasm.ts'; await wasmOf(packageAt('math/special/exp'), allPackages(), true);";
    // With nothing on the PATH there is no zig, no micromamba and no npm to fetch one.
    const env = { PATH: '', NUMLET_ADDON_CACHE: join(copy, '.cache/none') };
    const args = ['-c', '"$0" --import tsx --input-type=module -e "$1" 2>&1', process.execPath, program];
    assert.match(await output('/bin/sh', args, { cwd: copy, env }), /Warning: found no zig, so math\/special\/exp/);
  });

  await check('an import against the direction of the rooms fails sync, and so CI', async () => {
    const file = put(inCopy('base/turns', 'lib/wrong.ts'), "export { zigzag } from '@numlet/base-iter';\n");
    await assert.rejects(
      npm('run', 'sync', '--', '--check'),
      /base\/turns uses base\/iter, but families\/iter comes after numerics/,
    );
    rmSync(file);
  });
}
