// The installed library under each tool that loads modules in a way of its own.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { check, onACore } from '../lib/checks.ts';
import { filesIn, packageAt } from '../lib/packages.ts';
import { bin, installTools } from '../lib/shell.ts';
import { bun, deno, nodeOf, type Program, script } from './programs.ts';
import type { Project } from './project.ts';

/** What the fixtures in loaders/ use. */
export const FOR_LOADERS = ['math/ops/add', 'complex/float64/ctor', 'array/complex128'];

const NATIVE = /^(avx2|baseline)$/;

function assertFound(printed: string, backend: RegExp): void {
  const found = JSON.parse(printed);
  assert.deepEqual({ sum: found.sum, oneCopy: found.oneCopy }, { sum: 3, oneCopy: true });
  assert.match(found.backend, backend);
}

/** Copies in the fixtures, which name the whole library, or with `singles` the single packages. */
export function addLoaderFixtures(project: Project, singles: boolean): void {
  project.add('loaders', '.');
  for (const file of singles ? filesIn(project.dir, /^[^/]+\.([cm]?js|cts)$/) : []) {
    const text = readFileSync(file, 'utf8').replace(/'numlet\/([\w/-]+)'/g, (_, path) => `'${packageAt(path).name}'`);
    project.put(file.slice(project.dir.length), text);
  }
}

/** Asserts that the library runs natively, and exists once, by import and by require. */
export async function assertRuns(project: Project, node: Program = [process.execPath]): Promise<void> {
  assertFound(await project.run(...node, 'mixed.mjs'), NATIVE);
}

async function webpack(project: Project, target: string): Promise<string> {
  const compile = promisify(createRequire(join(installTools('install'), 'package.json'))('webpack'));
  const output = { path: join(project.dir, 'out'), filename: `webpack-${target}.cjs` };
  const optimization = { minimize: false };
  const config = { mode: 'production', context: project.dir, entry: './mixed.mjs', target, output, optimization };
  const stats = await onACore(() => compile(config));
  assert(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
  return join(output.path, output.filename);
}

export async function checkLoaders(project: Project, title: string, singles: boolean): Promise<void> {
  addLoaderFixtures(project, singles);
  const tsx: Program = [process.execPath, bin('tsx')];
  const runs: [name: string, Program, backend: RegExp][] = [
    ['Node', [process.execPath, 'mixed.mjs'], NATIVE],
    ['Node 22.11', [...nodeOf('22.11'), 'mixed.mjs'], NATIVE],
    ['the newest Node', [...nodeOf('newest'), 'mixed.mjs'], NATIVE],
    ['tsx', [...tsx, 'mixed.mjs'], NATIVE],
    ['tsx, from CommonJS', [...tsx, 'main.cjs'], NATIVE],
    ['tsx, from a .cts file', [...tsx, 'main.cts'], NATIVE],
    ['Bun', [...bun(), '--no-install', 'mixed.mjs'], NATIVE],
    ['Deno', [...deno(), 'run', '--allow-all', 'mixed.mjs'], NATIVE],
    ['Deno with --allow-ffi', [...deno(), 'run', '--allow-ffi', '--allow-read=.', 'mixed.mjs'], NATIVE],
  ];
  const checks = runs.map(([name, program, backend]) =>
    check(`${title} runs under ${name}`, async () => assertFound(await project.run(...program), backend)),
  );
  const unprivileged = check(`${title} runs under Deno with no permissions`, async () => {
    const from = singles ? '@numlet/math-ops-add' : 'numlet/math/ops/add';
    project.put('deno.mjs', `import add from '${from}';\nconsole.log(add(new Float64Array(1e5), 2)[9] + add.backend);`);
    assert.equal(await project.run(...deno(), 'run', 'deno.mjs'), '2js\n');
  });
  const jest = check(`${title} runs under Jest`, async () => {
    await project.run(...script('jest'), '--cacheDirectory=jest-cache');
    assertFound(readFileSync(join(project.dir, 'jest.json'), 'utf8'), NATIVE);
  });
  const bundles = (['browser', 'node'] as const).flatMap((platform) => [
    ...(['cjs', 'esm'] as const).map((format) =>
      check(`${title} runs in esbuild's ${format} bundle for ${platform}`, async () => {
        const outfile = join(project.dir, `out/esbuild-${platform}.${format === 'cjs' ? 'cjs' : 'mjs'}`);
        const entryPoints = [join(project.dir, 'mixed.mjs')];
        const { warnings } = await build({ entryPoints, outfile, bundle: true, platform, format, logLevel: 'silent' });
        assert.deepEqual(warnings, []);
        assertFound(await project.run(process.execPath, outfile), /^js$/);
      }),
    ),
    check(`${title} runs in webpack's bundle for ${platform}, which holds no path of this machine`, async () => {
      const file = await webpack(project, platform === 'node' ? 'node' : 'web');
      const code = readFileSync(file, 'utf8');
      assert(!code.includes('file://') && !code.includes(project.dir), 'it holds a path');
      assertFound(await project.run(process.execPath, file), /^js$/);
    }),
  ]);
  await Promise.all([...checks, unprivileged, jest, ...bundles]);
}
