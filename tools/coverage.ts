// npm run coverage [-- <path>...]: the tests under c8. Fails below 95% of lines or of branches.
import { selectPackages } from './lib/packages.ts';
import { bin, node } from './lib/shell.ts';

export default function coverage(args: string[]): void {
  const dirs = args.length > 0 ? selectPackages(args).map((pkg) => `packages/${pkg.path}`) : ['packages/**'];
  node([
    bin('c8'),
    ...dirs.map((dir) => `--include=${dir}/dist/**/*.js`),
    ...['--all', '--src=packages', '--merge-async', '--reporter=text', '--skip-full'],
    `--temp-directory=.cache/c8-${process.pid}`,
    ...['--check-coverage', '--lines=95', '--branches=95'],
    ...[process.execPath, 'tools/run.mjs', 'test', ...args],
  ]);
}
