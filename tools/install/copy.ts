// Packing and publishing write to the tree, so they work on a copy of it.
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { output, put } from '../lib/checks.ts';
import { rootManifest } from '../lib/manifest.ts';
import { isDerived, type Package } from '../lib/packages.ts';
import { root } from '../lib/shell.ts';

/** Makes `dir` a git repository with the checkout's sources, uncommitted ones too, and only the given packages. */
export async function copyRepository(packages: readonly Package[], dir: string): Promise<void> {
  const listed = await output('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root });
  const isWanted = (file: string): boolean =>
    !file.startsWith('packages/') || packages.some((pkg) => file.startsWith(`${pkg.folder}/`));
  for (const file of listed.split('\0').filter((name) => name && isWanted(name) && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(dir, file));
  }
  put(join(dir, 'package.json'), `${JSON.stringify(rootManifest(packages), null, 2)}\n`);
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@localhost', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '--no-verify', '-m', 'Copy']]) {
    await output('git', args, { cwd: dir });
  }
}

/** What `npm ci` would make, in no time: links to the checkout's tools, and to the copy's own packages. */
export function linkModules(packages: readonly Package[], dir: string): void {
  const modules = join(dir, 'node_modules');
  mkdirSync(join(modules, '@numlet'), { recursive: true });
  for (const name of readdirSync(join(root, 'node_modules')).filter((entry) => !/^(@numlet$|\.)/.test(entry))) {
    symlinkSync(join(root, 'node_modules', name), join(modules, name));
  }
  for (const pkg of packages.filter((other) => !isDerived(other)))
    symlinkSync(join(dir, pkg.folder), join(modules, pkg.name));
  symlinkSync(join(dir, 'tools/benchmark'), join(modules, '@numlet/benchmark'));
  symlinkSync(join(dir, 'tools/testing'), join(modules, '@numlet/testing'));
}
