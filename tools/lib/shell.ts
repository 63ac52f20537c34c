import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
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

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Runs a command from the root, with its output shown, and throws unless it succeeds. */
export function run(command: string, args: readonly string[], options: SpawnSyncOptions = {}): void {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) throw new Failure(`${command} ${args.slice(0, 2).join(' ')} failed${error ? `: ${error}` : ''}`);
}

/** The script behind a development dependency's command. Going through Node avoids the shims of Windows. */
export function bin(dependency: string, command: string = dependency, from: string = root): string {
  const dir = join(from, 'node_modules', dependency);
  const manifest = readJson<{ bin: string | Record<string, string> }>(join(dir, 'package.json'));
  return join(dir, typeof manifest.bin === 'string' ? manifest.bin : manifest.bin[command]);
}

export function node(args: readonly string[], options?: SpawnSyncOptions): void {
  run(process.execPath, args, options);
}

/** Writes a file if it would change. By a rename, as another process may be loading it, or have it mapped. */
export function update(file: string, content: string | Uint8Array): void {
  if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, content);
  renameSync(`${file}.${process.pid}`, file);
}

/** Installs what a folder of tools/ keeps out of the ordinary install, if its lock file is new, and gives the folder. */
export function installTools(name: string): string {
  const dir = join(root, 'tools', name);
  const lock = readFileSync(join(dir, 'package-lock.json'));
  const stamp = join(dir, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp).equals(lock)) return dir;
  console.log(`Installing the tools of tools/${name}...`);
  // An npm that runs this one hands down settings that would lead it elsewhere, or make it write nothing.
  const misleading = /^npm_config_(workspace|local_prefix|global$|dry_run)/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !misleading.test(key)));
  // Forced, as some are for another system or a newer Node.
  run('npm ci --force --ignore-scripts --no-bin-links --no-audit --no-fund --loglevel=error', [], {
    cwd: dir,
    env,
    shell: true,
  });
  update(stamp, lock);
  return dir;
}
