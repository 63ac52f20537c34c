// npm run lint [-- --write] [<path>...]: Biome and clang-format, on everything or on the given packages.
import { join } from 'node:path';
import { filesIn, isDerived, selectPackages } from './lib/packages.ts';
import { bin, node, root } from './lib/shell.ts';

export default function lint(args: string[]): void {
  const write = args.includes('--write');
  const paths = args.filter((arg) => arg !== '--write');
  const dirs =
    paths.length > 0
      ? selectPackages(paths)
          .filter((pkg) => !isDerived(pkg))
          .map((pkg) => pkg.dir)
      : undefined;
  const c = (
    dirs ?? ['packages', 'tools/c', 'tools/wasm', 'tools/install/fixtures', 'docs'].map((dir) => join(root, dir))
  ).flatMap((dir) => filesIn(dir, /^(?!(.*\/)?(node_modules|build|\.cache)\/|.*\/translated\.c).*\.(c|h|cpp)$/));
  if (!dirs) c.push(...['limit.c', 'stdlib.c'].map((name) => join(root, 'tools/compare', name)));
  // In batches, as Windows limits the length of a command.
  for (let first = 0; first < c.length; first += 100) {
    node([bin('clang-format'), ...(write ? ['-i'] : ['--dry-run', '--Werror']), ...c.slice(first, first + 100)]);
  }
  node([
    bin('@biomejs/biome', 'biome'),
    'check',
    '--error-on-warnings',
    ...(write ? ['--write'] : []),
    ...(dirs ?? ['.']),
  ]);
}
