/// <reference types="node" />
import { execFile, spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { addonPath } from '../platform.js';
import { bindingGyp, type Unit } from './gyp.js';
import { locateAll, type NativePackage, readPackage, withDependencies } from './packages.js';

export interface BuildOptions {
  /** The path of node-gyp's script. The default is the one that comes with npm. */
  nodeGyp?: string;
  /** Whether a compiler warning fails the build. */
  strict?: boolean;
}

/** The addon of the package in `dir`, for this platform. */
export function addonFile(dir: string): string {
  return join(dir, addonPath(readPackage(dir).name));
}

/** The packages whose C goes into an addon, its own first. */
export function addonPackages(dir: string): NativePackage[] {
  return withDependencies([dir], 'uses');
}

/** What this machine lacks to build addons, if anything. On Windows node-gyp looks for itself. */
export function missingTool(): string | undefined {
  if (process.platform === 'win32') return undefined;
  const { CC, CXX, MAKE, PYTHON } = process.env;
  const tools = {
    'C compiler': CC ?? 'cc',
    'C++ driver to link with': CXX ?? 'c++',
    make: MAKE ?? 'make',
    Python: PYTHON ?? 'python3',
  };
  const missing = Object.entries(tools).find(
    ([, command]) => spawnSync(`${command} --version`, { shell: true }).status !== 0,
  );
  return missing && `found no ${missing[0]} (${missing[1]})`;
}

/** npm names its node-gyp to the commands that it runs; otherwise npm is looked for beside Node. */
function npmNodeGyp(): string {
  const inside = 'node_modules/npm/node_modules/node-gyp/bin/node-gyp.js';
  const bin = dirname(process.execPath);
  const places = [process.env.npm_config_node_gyp, join(bin, '../lib', inside), join(bin, inside)];
  const found = places.find((file) => file && existsSync(file));
  if (!found) throw new Error('Found no node-gyp: run this through npx, or set npm_config_node_gyp to its script.');
  return found;
}

/** The headers that came with this Node spare node-gyp a download. */
function localHeaders(): string[] {
  const prefix = dirname(dirname(process.execPath));
  return !process.env.npm_config_nodedir && existsSync(join(prefix, 'include/node/common.gypi'))
    ? [`--nodedir=${prefix}`]
    : [];
}

const folderOf = (pkg: NativePackage): string => pkg.name.replace('@numlet/', '');

/**
 * Copies the C of some addons, and all that they use, to a scratch folder: gyp fails on paths with spaces, and a
 * binding.gyp in the package would make npm run a build on install.
 */
function gather(dirs: readonly string[], scratch: string): Unit[] {
  const wanted = dirs.map((dir) => readPackage(dir).name);
  return withDependencies(dirs, 'uses').map((pkg) => {
    const name = folderOf(pkg);
    for (const [part, to] of Object.entries({ include: 'include', src: `${name}/src` })) {
      if (existsSync(join(pkg.dir, part))) cpSync(join(pkg.dir, part), join(scratch, to), { recursive: true });
    }
    const copied = (file: string): string => `${name}/${relative(pkg.dir, file).replaceAll(sep, '/')}`;
    const binding = name === 'base-native' ? [`${name}/src/binding/binding.c`] : [];
    const addon = { sources: pkg.addon.map(copied), needs: addonPackages(pkg.dir).map(folderOf) };
    return { name, shared: [...pkg.sources.map(copied), ...binding], ...(wanted.includes(pkg.name) && { addon }) };
  });
}

/** Compiles the addon of the package in `dir`, or those of several packages in one run of node-gyp. */
export async function buildAddon(dir: string | readonly string[], options: BuildOptions = {}): Promise<void> {
  const packages = [dir].flat().map(readPackage);
  const dirs = packages.map((pkg) => pkg.dir);
  const scratch = mkdtempSync(join(tmpdir(), 'numlet-'));
  try {
    const gyp = bindingGyp(gather(dirs, scratch), options.strict ?? false);
    writeFileSync(join(scratch, 'binding.gyp'), JSON.stringify(gyp));
    const args = [options.nodeGyp ?? npmNodeGyp(), 'rebuild', '--loglevel=error', '--jobs=max', ...localHeaders()];
    await promisify(execFile)(process.execPath, args, { cwd: scratch, maxBuffer: Infinity });
    for (const pkg of packages) {
      // Replaced by a rename, as writing over a loaded addon would crash the process that has it.
      const output = addonFile(pkg.dir);
      mkdirSync(dirname(output), { recursive: true });
      copyFileSync(join(scratch, `build/Release/${folderOf(pkg)}.node`), `${output}.${process.pid}`);
      renameSync(`${output}.${process.pid}`, output);
    }
  } catch (error) {
    const what = packages.length === 1 ? `${packages[0].name}: the addon` : 'numlet: an addon';
    throw new Error(`${what} did not build. ${(error as Error).message}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * Compiles the addons of some routines and of all that they depend on; of all installed, if none is named.
 * Yields the file of each once it is built.
 */
export async function* rebuild(routines: readonly string[], from = '.'): AsyncGenerator<string, void, undefined> {
  let waiting = withDependencies(locateAll('rebuild', routines, from), 'dependencies').filter(
    (pkg) => pkg.addon.length > 0,
  );
  const missing = missingTool();
  if (missing) throw new Error(`numlet: cannot build addons: ${missing}`);
  while (waiting.length > 0) {
    // One run shares its headers and runtime, so it takes only packages that reach the same copy of each.
    const copies = new Map<string, string>();
    const batch = waiting.filter((pkg) => {
      const used = addonPackages(pkg.dir);
      if (used.some(({ name, dir }) => (copies.get(name) ?? dir) !== dir)) return false;
      for (const { name, dir } of used) copies.set(name, dir);
      return true;
    });
    await buildAddon(batch.map((pkg) => pkg.dir));
    for (const { dir } of batch) yield addonFile(dir);
    waiting = waiting.filter((pkg) => !batch.includes(pkg));
  }
}
