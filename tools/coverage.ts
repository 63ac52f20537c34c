// npm run coverage [-- <path>...]: the tests under c8. Fails below 95% of lines or of branches.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { selectPackages } from './lib/packages.ts';
import { bin, node, root } from './lib/shell.ts';

export default function coverage(args: string[]): void {
  const dirs = args.length > 0 ? selectPackages(args).map((pkg) => `packages/${pkg.path}`) : ['packages/**'];
  const temporary = join(root, `.cache/c8-${process.pid}`);
  const env = { ...process.env, NUMLET_NO_INLINING: '1' };
  try {
    node(
      [
        bin('c8'),
        ...dirs.map((dir) => `--include=${dir}/dist/**/index.cjs`),
        ...['--all', '--src=packages', '--merge-async', '--reporter=text', '--reporter=text-summary', '--skip-full'],
        `--temp-directory=${temporary}`,
        ...['--check-coverage', '--lines=95', '--branches=95'],
        ...[process.execPath, 'tools/run.mjs', 'test', ...args],
      ],
      { env },
    );
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}
