// The programs that users have, installed on first use. They are for x64 Linux.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { hasMicromamba, installFromCondaForge } from '../lib/conda.ts';
import { bin, installTools } from '../lib/shell.ts';

/** A command and its first arguments. */
export type Program = [command: string, ...args: string[]];

function executable(folder: string, path: string): Program {
  const file = join(installTools(folder), 'node_modules', path);
  chmodSync(file, 0o755);
  return [file];
}

/** The versions from conda-forge. tools/fallback/node has the same names. */
const NODES = { '22.11': '22.11', '24.4': '24.4', newest: '26.10', windows: '22.22' };

export function nodeOf(name: keyof typeof NODES | 'arm64'): Program {
  if (name === 'arm64') return executable('platforms', 'node-arm64/bin/node');
  const isWindows = name === 'windows';
  if (!hasMicromamba()) return executable('fallback/node', `node-${name}/bin/node${isWindows ? '.exe' : ''}`);
  const dir = installFromCondaForge(`nodejs=${NODES[name]}`, isWindows ? 'win-64' : undefined);
  return [join(dir, isWindows ? 'node.exe' : 'bin/node')];
}

export const bun = (): Program => executable('install', '@oven/bun-linux-x64/bin/bun');
export const deno = (): Program => executable('install', '@deno/linux-x64-glibc/deno');
export const workerd = (): Program => executable('install', '@cloudflare/workerd-linux-64/bin/workerd');
export const pnpm = (): Program => executable('install', '@pnpm/exe.linux-x64/pnpm');

/** A command of one of the packages that are written in JavaScript. */
export function script(dependency: string, command?: string): Program {
  return [process.execPath, bin(dependency, command, installTools('install'))];
}
