import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { dependenciesOf } from './graph.ts';
import { describe } from './manifest.ts';
import { hasAddon, type Package, traitsOf } from './packages.ts';

function row(pkg: Package, all: readonly Package[], page = `${pkg.folder}/README.md`): string {
  const native = hasAddon(pkg) ? 'kernel' : existsSync(join(pkg.dir, 'include')) ? 'header' : '';
  const isPortable = [pkg, ...dependenciesOf(pkg, all).ts].some((used) => traitsOf(used).wasm);
  const c = [native, isPortable && 'wasm'].filter(Boolean).join(', ');
  const text = describe(pkg)
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .replaceAll('|', '\\|');
  return `| [${pkg.path}](${posix.relative('docs', page)}) | ${text} | ${c} |`;
}

/** The text of docs/catalogue.md. `pages` has the page of each derived package, by its path. */
export function catalogue(packages: readonly Package[], pages: ReadonlyMap<string, string>): string {
  const all = packages.filter((pkg) => !traitsOf(pkg).private);
  const group = (pkg: Package): string => pkg.path.split('/')[0];
  const groups = [...new Set(all.map(group))].filter((name) => name !== 'base').concat('base');
  const sections = groups.map((name) =>
    [
      `## ${name}\n`,
      '| Package | What it does | C |',
      '| --- | --- | --- |',
      ...all.filter((pkg) => group(pkg) === name).map((pkg) => row(pkg, packages, pages.get(pkg.path))),
    ].join('\n'),
  );
  return `# Catalogue

The package at \`a/b/c\` is \`@numlet/a-b-c\` on its own, and \`numlet/a/b/c\` in the whole library.
In the last column, "kernel" means a C header and an addon; "header" means C code with no addon of its own;
"wasm" means that it has WebAssembly too.
\`npm run sync\` writes this page from the READMEs.

${sections.join('\n\n')}
`;
}
