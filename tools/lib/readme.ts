// A package's README is written for users of the whole library. Its own tarball gets one for users of single packages.
import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { replaceLinks } from './markdown.ts';
import { type Package, specifiersOf, traitsOf } from './packages.ts';
import { Failure, root } from './shell.ts';

const FOOTER = /\n+The examples run after .*\n*$/;
const SPECIFIER = /(?<=(?:from |import |import\(|require\()['"])(@numlet\/[\w/-]+|numlet\/[\w/-]+)/g;

const fileOf = (pkg: Package): string => join(pkg.dir, 'README.md');
const pathFrom = (dir: string, file: string): string => relative(dir, file).replaceAll(sep, '/');
const withFooter = (text: string, install: string): string =>
  /^```[jc]/m.test(text) ? `${text.replace(FOOTER, '').trimEnd()}\n\nThe examples run after ${install}.\n` : text;

/** Renames the packages that examples import, with their subpaths. */
function renamed(text: string, all: readonly Package[], from: (pkg: Package) => string, to: typeof from): string {
  return text.replace(SPECIFIER, (specifier) => {
    const pkg = all.find((other) => `${specifier}/`.startsWith(`${from(other)}/`));
    return pkg ? to(pkg) + specifier.slice(from(pkg).length) : specifier;
  });
}

const alone = (pkg: Package): string => pkg.name;
const inLibrary = (pkg: Package): string => `numlet/${pkg.path}`;

/** The README as the repository keeps it. That of a private core is for maintainers, and is left alone. */
export function readmeOf(pkg: Package, all: readonly Package[]): string {
  const text = readFileSync(fileOf(pkg), 'utf8');
  if (traitsOf(pkg).private) return text;
  const namespace = specifiersOf([fileOf(pkg)]).find(
    (name) => !name.startsWith('@') && !all.some((other) => `${name}/`.startsWith(`${inLibrary(other)}/`)),
  );
  if (namespace) throw new Failure(`${pkg.path}: README.md imports ${namespace}, which no single package gives`);
  const install = `[installing \`numlet\`](${pathFrom(pkg.dir, join(root, 'docs/install.md'))})`;
  return withFooter(renamed(text, all, alone, inLibrary), install);
}

/** The README of its tarball. A link that leaves the package goes to the repository's address, if that is known. */
export function packedReadmeOf(pkg: Package, all: readonly Package[], repository?: string): string {
  const text = renamed(readFileSync(fileOf(pkg), 'utf8'), all, inLibrary, alone);
  const names = new Set([pkg.name, ...(text.match(SPECIFIER) ?? []).map((name) => name.split('/', 2).join('/'))]);
  return replaceLinks(withFooter(text, `\`npm install ${[...names].join(' ')}\``), fileOf(pkg), (link) => {
    if (link.isImage || link.file === fileOf(pkg)) return undefined;
    const path = pathFrom(root, link.file);
    return repository
      ? `[${link.text}](${repository}/blob/HEAD/${path}${link.anchor})`
      : `${link.text} (\`${path}\` in numlet)`;
  });
}
