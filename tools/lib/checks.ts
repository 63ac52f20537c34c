// What test:install, test:browser and test:c share: checks that are counted, and commands that take turns on the cores.
import { type ExecFileOptions, execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import pLimit from 'p-limit';

const LONGEST_COMMAND_MS = 20 * 60_000;
/** A command that takes longer is named, as a test is. */
const SLOW_MS = 45_000;

export const tally = { passed: 0, failed: 0 };

/** Limits work that keeps a core busy. */
export const onACore = pLimit(availableParallelism());

/** Counts a check as passed unless its body throws, and says whether it did pass. */
export async function check(name: string, body: () => unknown): Promise<boolean> {
  try {
    await body();
    tally.passed++;
    return true;
  } catch (error) {
    console.log(`FAIL ${name}\n${String((error as Error).message ?? error).replace(/^/gm, '  ')}`);
    tally.failed++;
    return false;
  }
}

/** Runs one part of a task, and prints how long it took. */
export async function stage<T>(title: string, body: () => Promise<T>): Promise<T> {
  const start = Date.now();
  const result = await body();
  console.log(`${title} (${Math.round((Date.now() - start) / 1000)} s)`);
  return result;
}

/** A command's standard output. If it fails, the error holds the end of all that it printed. */
export function output(command: string, args: readonly string[], options: ExecFileOptions = {}): Promise<string> {
  const settings = { maxBuffer: 2 ** 28, timeout: LONGEST_COMMAND_MS, ...options, encoding: 'utf8' } as const;
  return onACore(
    () =>
      new Promise<string>((resolve, reject) => {
        const start = Date.now();
        execFile(command, args, settings, (error, stdout, stderr) => {
          if (Date.now() - start > SLOW_MS)
            console.log(`slow (${Date.now() - start} ms): ${[command, ...args].join(' ').slice(-100)}`);
          if (!error) return resolve(stdout);
          const what = `${[command, ...args].join(' ').slice(0, 120)} ended with ${error.signal ?? error.code}`;
          reject(new Error(`${what}\n${(stdout + stderr).trim().slice(-4000)}`));
        }).stdin?.end();
      }),
  );
}

/** Writes a file, and the folders above it, and returns its path. */
export function put(file: string, content: string | Uint8Array): string {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

/** Runs a task in a scratch folder outside the checkout, and prints the closing line. */
export async function runChecks(body: (scratch: string) => Promise<void>): Promise<void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'numlet-test-')));
  try {
    await body(scratch);
  } finally {
    if (process.env.KEEP_SCRATCH) console.log(`Kept ${scratch}`);
    else rmSync(scratch, { recursive: true, force: true });
  }
  console.log(`${tally.passed} passed, ${tally.failed} failed`);
  if (tally.failed > 0) process.exitCode = 1;
}
