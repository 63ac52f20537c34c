/// <reference types="node" />
import { execFile, spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { addonPath } from '../platform.js';
import { bindingGyp } from './gyp.js';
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

/**
 * Compiles the addon of the package in `dir`. The sources are copied to a scratch folder: gyp fails on paths with
 * spaces, and a binding.gyp in the package would make npm run a build on install.
 */
export async function buildAddon(dir: string, options: BuildOptions = {}): Promise<void> {
  const packages = addonPackages(dir);
  const scratch = mkdtempSync(join(tmpdir(), 'numlet-'));
  const sources: string[] = [];
  try {
    for (const pkg of packages) {
      const folder = pkg.name.replace('@numlet/', '');
      for (const [part, to] of [
        ['include', 'include'],
        ['src', `${folder}/src`],
      ]) {
        if (existsSync(join(pkg.dir, part))) cpSync(join(pkg.dir, part), join(scratch, to), { recursive: true });
      }
      const binding = folder === 'base-native' ? [join(pkg.dir, 'src/binding/binding.c')] : [];
      const files = [...pkg.sources, ...binding, ...(pkg === packages[0] ? pkg.addon : [])];
      sources.push(...files.map((file) => join(folder, relative(pkg.dir, file))));
    }
    writeFileSync(
      join(scratch, 'binding.gyp'),
      JSON.stringify(bindingGyp(sources, ['include'], options.strict ?? false)),
    );
    const args = [options.nodeGyp ?? npmNodeGyp(), 'rebuild', '--loglevel=error', ...localHeaders()];
    await promisify(execFile)(process.execPath, args, { cwd: scratch });
    // Replaced by a rename, as writing over a loaded addon would crash the process that has it.
    const output = addonFile(dir);
    mkdirSync(dirname(output), { recursive: true });
    copyFileSync(join(scratch, 'build/Release/addon.node'), `${output}.${process.pid}`);
    renameSync(`${output}.${process.pid}`, output);
  } catch (error) {
    throw new Error(`${packages[0].name}: the addon did not build. ${(error as Error).message}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * Compiles the addons of some routines and of all that they depend on; of all installed, if none is named.
 * Yields the file of each as it is finished.
 */
export async function* rebuild(routines: readonly string[], from = '.'): AsyncGenerator<string, void, undefined> {
  const packages = withDependencies(locateAll('rebuild', routines, from), 'dependencies');
  const missing = missingTool();
  if (missing) throw new Error(`numlet: cannot build addons: ${missing}`);
  for (const { dir, addon } of packages) {
    if (addon.length === 0) continue;
    await buildAddon(dir);
    yield addonFile(dir);
  }
}
