import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = dirname(dirname(dirname(fileURLToPath(import.meta.url))));

/** An expected way for a task to fail: reported by its message, with no stack. */
export class Failure extends Error {
  override name = 'Failure';
}

export function readJson<T>(file: string): T {
  return JSON.parse(readFileSync(file, 'utf8'));
}

/** Runs a command from the root, with its output shown, and throws unless it succeeds. */
export function run(command: string, args: readonly string[], options: SpawnSyncOptions = {}): void {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) throw new Failure(`${command} ${args.slice(0, 2).join(' ')} failed${error ? `: ${error}` : ''}`);
}

/** The script behind a development dependency's command. Going through Node avoids the shims of Windows. */
export function bin(dependency: string, command: string = dependency): string {
  const dir = join(root, 'node_modules', dependency);
  const manifest = readJson<{ bin: string | Record<string, string> }>(join(dir, 'package.json'));
  return join(dir, typeof manifest.bin === 'string' ? manifest.bin : manifest.bin[command]);
}

export function node(args: readonly string[], options?: SpawnSyncOptions): void {
  run(process.execPath, args, options);
}
