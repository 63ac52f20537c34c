// Runs tape tests in a Node that may have no tsx, no pipes and no IPC with this one.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { nodeOf, type Program } from '../install/programs.ts';
import { check, output, put, tally } from '../lib/checks.ts';
import { root } from '../lib/shell.ts';

const WINE = {
  WINEPREFIX: join(root, '.cache/wine'),
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mscoree,mshtml,winedbg.exe=',
};
const LONGEST_MS = 20 * 60_000;

/** Node for Windows, which refuses to start on anything before Windows 10. From 24 it needs more than wine 8 has. */
export async function wine(): Promise<Program> {
  await output('wine', ['winecfg', '-v', 'win10'], { env: { ...process.env, ...WINE } });
  return ['wine', ...nodeOf('windows')];
}

/** Where the JavaScript of a test goes: in a folder of the same depth, so that its relative paths hold. */
const compiledOf = (file: string): string => file.replace(/\/test\/([^/]+)\.ts$/, '/.cache/$1.mjs');

/** Leaves out every package but the tests' own support, which is TypeScript. */
const installed: Plugin = {
  name: 'installed',
  setup: (plugin) =>
    plugin.onResolve({ filter: /^[^./]/ }, ({ path }) =>
      path.startsWith('@numlet/testing') ? null : { path, external: true },
    ),
};

/** Each test becomes one file, which still imports the built packages. */
async function compile(entries: readonly (readonly [from: string, to: string])[]): Promise<void> {
  // Without a manifest of its own there, a test would reach its package by a second path, which wine cannot tell is one.
  for (const [, to] of entries) put(join(dirname(to), 'package.json'), '{}');
  await build({
    entryPoints: entries.map(([from, to]) => ({ in: from, out: relative(root, to).replace(/\.mjs$/, '') })),
    outdir: root,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [installed],
    absWorkingDir: root,
    tsconfigRaw: {},
    logLevel: 'error',
  });
}

/** Runs the files, and adds their tests to the tally. */
export async function runSuite(name: string, node: Program, files: readonly string[], scratch: string): Promise<void> {
  const shard = join(root, '.cache/platforms/shard.mjs');
  await compile([[join(root, 'tools/lib/shard.ts'), shard], ...files.map((file) => [file, compiledOf(file)] as const)]);
  const count = Math.min(availableParallelism(), files.length);
  const run = async (index: number): Promise<void> => {
    const log = join(scratch, `${name}-${index}.log`);
    const descriptor = openSync(log, 'w');
    const tests = files.filter((_, i) => i % count === index).map((file) => relative(root, compiledOf(file)));
    const child = spawn(node[0], [...node.slice(1), relative(root, shard), ...tests], {
      cwd: root,
      env: { ...process.env, ...WINE, NUMLET_NEEDS_ADDONS: '1' },
      stdio: [openSync('/dev/null', 'r'), descriptor, descriptor],
      timeout: LONGEST_MS,
    });
    await once(child, 'close');
    closeSync(descriptor);
    const lines = readFileSync(log, 'utf8').trimEnd().split(/\r?\n/);
    const counts = /^(\d+) passed, (\d+) failed$/.exec(lines.at(-1) as string);
    assert(counts, `it ended early:\n${lines.slice(-20).join('\n')}`);
    for (const line of lines.slice(0, -1).filter((text) => !text.startsWith('slow'))) console.log(`[${name}] ${line}`);
    process.stdout.write(`${counts[1]} tests. `);
    tally.passed += Number(counts[1]);
    tally.failed += Number(counts[2]);
  };
  await Promise.all(Array.from({ length: count }, (_, index) => check(`the tests in Node ${name}`, () => run(index))));
}
