/// <reference types="node" />
import type * as Fs from 'node:fs';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import type * as Url from 'node:url';
import type { Origin } from './types.js';

type Builtins = { fs: typeof Fs; os: typeof Os; path: typeof Path; url: typeof Url };
type Permissions = { querySync(what: object): { state: string } };

/** This costs nothing until it is called, and leaves bundlers nothing to resolve. Node 21 has only the second way. */
function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return (process.getBuiltinModule?.(name) ?? module.require(name)) as Builtins[Name];
}

/** Without the permission, Deno would throw, or stop to ask the user. */
export function isPermitted(what: { name: string; variable?: string }): boolean {
  const { Deno } = globalThis as { Deno?: { permissions: Permissions } };
  return !Deno || Deno.permissions.querySync(what).state === 'granted';
}

export function variable(name: string): string | undefined {
  return isPermitted({ name: 'env', variable: name }) ? globalThis.process?.env[name] : undefined;
}

function read(file: string): string {
  try {
    return isPermitted({ name: 'read' }) ? builtin('fs').readFileSync(file, 'utf8') : '';
  } catch {
    return '';
  }
}

let musl: boolean | undefined;

/** The folder of this platform's addons. A process on musl has its loader mapped. */
export function platformName(): string {
  musl ??= process.platform === 'linux' && read('/proc/self/maps').includes('/ld-musl-');
  return `${process.platform}-${process.arch}${musl ? '-musl' : ''}`;
}

/** Where a package keeps its addon. */
export function addonPath(name: string, platform: string = platformName()): string {
  return `prebuilds/${platform}/${name.replace('@numlet/', '')}.node`;
}

/** Loads the addon of the package that a module belongs to. */
export function openAddon({ dirname, url }: Origin, name: string): object {
  if (!dirname && !url) throw new Error('it was bundled, and its addon left behind');
  if (!isPermitted({ name: 'ffi' })) throw new Error('Deno loads addons only with --allow-ffi');
  const folder = dirname ?? builtin('url').fileURLToPath(new URL('.', url));
  const { join, toNamespacedPath } = builtin('path');
  const loaded = { exports: {} };
  // On Windows the namespaced form lifts the limit of 260 characters.
  process.dlopen(loaded, toNamespacedPath(join(folder, '..', addonPath(name))));
  return loaded.exports;
}

/** The tightest CPU quota on this process's control group and those above it, in cores. */
export function cpuQuota(readFile: (file: string) => string = read): number {
  const cores = (quota: string, period: string): number =>
    Number(quota) > 0 ? Number(quota) / Number(period) : Infinity;
  const groups = readFile('/proc/self/cgroup');
  const lineage = (controller: RegExp): string[] =>
    (controller.exec(groups)?.[1] ?? '').split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'));
  const v2 = lineage(/^0::(.*)$/m).map((group) => {
    const [quota, period] = readFile(`/sys/fs/cgroup${group}/cpu.max`).split(' ');
    return cores(quota, period);
  });
  const v1 = lineage(/^\d+:(?:[^:]*,)?cpu(?:,[^:]*)?:(.*)$/m).map((group) =>
    cores(
      readFile(`/sys/fs/cgroup/cpu${group}/cpu.cfs_quota_us`),
      readFile(`/sys/fs/cgroup/cpu${group}/cpu.cfs_period_us`),
    ),
  );
  return Math.min(...v2, ...v1);
}

/** Node 20 counts the cores in the affinity mask, but overlooks a container's quota. */
export function usableCores(): number {
  return Math.max(1, Math.min(builtin('os').availableParallelism(), Math.floor(cpuQuota())));
}
