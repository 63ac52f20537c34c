import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { closure } from '../build.ts';
import { filesIn, hasAddon, importsOf, includesOf, isInlined, type Package } from '../lib/packages.ts';
import { readJson } from '../lib/shell.ts';

const NOT_FOR_USERS = /(^|\/)(test|benchmark|build)\/|(?<!\.d)\.ts$|(^|\/)test\.|tsconfig|\.gyp$/;

export function filesOf(tarball: string): string[] {
  return execFileSync('tar', ['-tzf', tarball], { encoding: 'utf8', maxBuffer: 2 ** 28 })
    .trim()
    .split('\n')
    .map((file) => file.replace(/^package\//, ''));
}

/** `files` are a package's in a tarball. */
export function assertContents(pkg: Package, files: readonly string[]): void {
  const c = ['include', 'src'].flatMap((dir) => filesIn(join(pkg.dir, dir), /\.[ch]$/));
  const needed = [
    ...['LICENSE', 'README.md', 'dist/index.js', 'docs/types/index.d.ts'],
    ...c.map((file) => relative(pkg.dir, file)),
    ...(hasAddon(pkg) ? [`prebuilds/${process.platform}-${process.arch}/${pkg.name.split('/')[1]}.node`] : []),
  ];
  const missing = needed.filter((file) => !files.includes(file));
  assert.deepEqual({ missing, extra: files.filter((file) => NOT_FOR_USERS.test(file)) }, { missing: [], extra: [] });
}

/** The package installed in `dir` has no install script, and depends on just what its code, types and C name. */
export function assertDependencies(dir: string, all: readonly Package[]): void {
  const manifest = readJson<{ name: string; scripts: object; dependencies?: object }>(join(dir, 'package.json'));
  assert.doesNotMatch(Object.keys(manifest.scripts).join(), /install/);
  const headers = includesOf(filesIn(dir, /\.[ch]$/)).map((header) => `${header}/`);
  const owners = all.filter((pkg) => headers.some((header) => header.startsWith(`${pkg.path.replaceAll('-', '_')}/`)));
  const named = new Set([...importsOf(filesIn(dir, /\.(js|ts)$/)), ...owners.map((pkg) => pkg.name)]);
  named.delete(manifest.name);
  const declared = Object.keys(manifest.dependencies ?? {});
  // A flat file may or may not keep an import of a core that it holds; that core brings the package in any case.
  const cores = all.filter((pkg) => named.has(pkg.name) && isInlined(pkg.name));
  const brought = new Set(cores.length > 0 ? closure(cores).map((pkg) => pkg.name) : []);
  const missing = [...named].filter((name) => !declared.includes(name));
  const extra = declared.filter((name) => !named.has(name) && !brought.has(name));
  assert.deepEqual({ missing, extra }, { missing: [], extra: [] });
}

export async function assertPublint(tarball: string): Promise<void> {
  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  const { messages, pkg } = await publint({ pack, level: 'warning' });
  assert(messages.length === 0, messages.map((message) => formatMessage(message, pkg)).join('\n'));
}

/**
 * What `attw --profile esm-only` does, without a process for each package. The tool has no mode for a Node that can
 * require an ES module; the compiler checks that in the projects.
 */
export async function assertTypesResolve(tarball: string): Promise<void> {
  const result = await checkPackage(createPackageFromTarballData(readFileSync(tarball)));
  assert(result.types, 'it has no types');
  const ignored = (problem: object): boolean =>
    ('resolutionKind' in problem && /^(node10|node16-cjs)$/.test(problem.resolutionKind as string)) ||
    ('resolutionOption' in problem && problem.resolutionOption === 'node10');
  assert.deepEqual(
    result.problems.filter((problem) => !ignored(problem)),
    [],
  );
}
