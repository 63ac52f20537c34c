// The programs that users have, from the packages in tools/install and tools/platforms. They are for x64 Linux.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { bin, installTools } from '../lib/shell.ts';

/** A command and its first arguments. */
export type Program = [command: string, ...args: string[]];

function executable(folder: string, path: string): Program {
  const file = join(installTools(folder), 'node_modules', path);
  chmodSync(file, 0o755);
  return [file];
}

export const nodeOf = (name: '22.11' | '24.4' | 'newest' | 'arm64'): Program =>
  executable('platforms', `node-${name}/bin/node`);
export const bun = (): Program => executable('install', '@oven/bun-linux-x64/bin/bun');
export const deno = (): Program => executable('install', '@deno/linux-x64-glibc/deno');
export const pnpm = (): Program => executable('install', '@pnpm/exe.linux-x64/pnpm');

/** A command of one of the packages that are written in JavaScript. */
export function script(dependency: string, command?: string): Program {
  return [process.execPath, bin(dependency, command, installTools('install'))];
}
