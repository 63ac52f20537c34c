import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { checkPackage, createPackageFromTarballData, type Problem } from '@arethetypeswrong/core';
import { type Message, publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { usedBy } from '../lib/graph.ts';
import { deadLinks } from '../lib/links.ts';
import { filesIn, hasAddon, importsOf, includesOf, type Package } from '../lib/packages.ts';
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
    ...[...['js', 'cjs', 'mjs', 'd.cts', 'd.mts'].map((end) => `dist/index.${end}`)],
    ...c.map((file) => relative(pkg.dir, file)),
    ...(hasAddon(pkg) ? [`prebuilds/${process.platform}-${process.arch}/${pkg.name.split('/')[1]}.node`] : []),
  ];
  const missing = needed.filter((file) => !files.includes(file));
  assert.deepEqual({ missing, extra: files.filter((file) => NOT_FOR_USERS.test(file)) }, { missing: [], extra: [] });
}

export function assertNoScripts(tarball: string): void {
  const manifest = JSON.parse(execFileSync('tar', ['-xzOf', tarball, 'package/package.json'], { encoding: 'utf8' }));
  assert.equal(manifest.scripts, undefined);
}

/** The package built in `dir` depends on just what its code, types and C name. */
export function assertDependencies(dir: string, all: readonly Package[]): void {
  const manifest = readJson<{ name: string; files: string[]; dependencies?: object }>(join(dir, 'package.json'));
  const shipped = (pattern: RegExp): string[] =>
    manifest.files.filter((part) => !part.includes('.')).flatMap((part) => filesIn(join(dir, part), pattern));
  const headers = includesOf(shipped(/\.[ch]$/)).map((header) => `${header}/`);
  const owners = all.filter((pkg) => headers.some((header) => header.startsWith(`${pkg.path.replaceAll('-', '_')}/`)));
  const named = new Set([...importsOf(shipped(/\.[cm]?(js|ts)$/)), ...owners.map((pkg) => pkg.name)]);
  named.delete(manifest.name);
  const declared = Object.keys(manifest.dependencies ?? {});
  // Node's file and the declarations may or may not keep an import of what a core brings in any case.
  const cores = all.filter((pkg) => named.has(pkg.name));
  const brought = new Set(cores.flatMap((core) => usedBy(core, all, 'ts')).map((pkg) => pkg.name));
  const missing = [...named].filter((name) => !declared.includes(name));
  const extra = declared.filter((name) => !named.has(name) && !brought.has(name));
  assert.deepEqual({ missing, extra }, { missing: [], extra: [] });
}

/** No link in the pages of an installed package leads outside it, or to nothing. */
export function assertLinks(dir: string): void {
  assert.deepEqual(deadLinks(filesIn(dir, /\.md$/), dir), []);
}

export async function assertPublint(tarball: string): Promise<void> {
  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  const { messages, pkg } = await publint({ pack, level: 'warning' });
  // For `require`, bundlers are given CommonJS on purpose: an ES module cannot be a function.
  const isShim = ({ code, path }: Message): boolean =>
    code === 'EXPORTS_MODULE_SHOULD_BE_ESM' && path.includes('require');
  // Only bundlers read `imports` in the whole library's packages, and they take the nearest manifest.
  const isNested = ({ code }: Message): boolean => code === 'NESTED_PACKAGE_JSON_FIELD_IGNORED';
  const problems = messages.filter((message) => !isShim(message) && !isNested(message));
  assert(problems.length === 0, problems.map((message) => formatMessage(message, pkg)).join('\n'));
}

/** What `attw` does, without a process for each package. `entrypoints` are the subpaths to check, by default all. */
export async function assertTypesResolve(tarball: string, entrypoints?: string[]): Promise<void> {
  const result = await checkPackage(createPackageFromTarballData(readFileSync(tarball)), { entrypoints });
  assert(result.types, 'it has no types');
  // It does not follow `export *`, and so takes the default export of a namespace for its only one.
  const isNamespace = (problem: Problem): boolean =>
    problem.kind === 'MissingExportEquals' && problem.typesFileName.includes('/dist/namespaces/');
  assert.deepEqual(
    result.problems.filter((problem) => !isNamespace(problem)),
    [],
  );
}
