// The coverage of the packages, from what V8 wrote in the processes of a run of the tests.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from './packages.ts';
import { bin, root } from './shell.ts';

const FOLDER = join(root, `.cache/c8-${process.pid}`);

/** The environment in which a process records its coverage. */
export const RECORDING: NodeJS.ProcessEnv = { NODE_V8_COVERAGE: FOLDER };

/** Prints the report, and says whether lines and branches each reach 95%. With no packages given, it is of all. */
export function reportCoverage(packages?: readonly Package[]): boolean {
  const folders = packages?.map((pkg) => pkg.folder) ?? ['packages/**', 'derived/**'];
  const args = [
    ...folders.map((folder) => `--include=${folder}/dist/**/index.cjs`),
    ...['--all', '--src=packages', '--merge-async', '--reporter=text', '--reporter=text-summary', '--skip-full'],
    ...[`--temp-directory=${FOLDER}`, '--check-coverage', '--lines=95', '--branches=95'],
  ];
  const { status } = spawnSync(process.execPath, [bin('c8'), 'report', ...args], { cwd: root, stdio: 'inherit' });
  rmSync(FOLDER, { recursive: true, force: true });
  return status === 0;
}
