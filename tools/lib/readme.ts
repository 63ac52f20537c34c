// A package's README is written for users of the whole library. Its own tarball gets one for users of single packages.
import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { replaceLinks } from './markdown.ts';
import { isCore, type Package, traitsOf } from './packages.ts';
import { Failure, root } from './shell.ts';

const FOOTER = /\n+(The examples run after .*|## Use it alone\n[\s\S]*)\n*$/;
const SPECIFIER = /(?<=(?:from |import |import\(|require\()['"])(@numlet\/[\w/-]+|numlet\/[\w/-]+)/g;

const fileOf = (pkg: Package): string => join(pkg.dir, 'README.md');
const pathFrom = (dir: string, file: string): string => relative(dir, file).replaceAll(sep, '/');
const withFooter = (text: string, footer: string): string =>
  /^```[jc]/m.test(text) ? `${text.replace(FOOTER, '').trimEnd()}\n\n${footer}\n` : text;

/** Renames the packages that examples import, with their subpaths. */
function renamed(text: string, all: readonly Package[], from: (pkg: Package) => string, to: typeof from): string {
  return text.replace(SPECIFIER, (specifier) => {
    const pkg = all.find((other) => `${specifier}/`.startsWith(`${from(other)}/`));
    return pkg ? to(pkg) + specifier.slice(from(pkg).length) : specifier;
  });
}

const alone = (pkg: Package): string => pkg.name;
const inLibrary = (pkg: Package): string => `numlet/${pkg.path}`;

/** A page's examples for users of single packages. */
export const withSingleImports = (text: string, all: readonly Package[]): string =>
  renamed(text, all, inLibrary, alone);

/** A package, and the others that the examples of its page import. */
function importedBy(text: string, pkg: Package, all: readonly Package[]): Package[] {
  const names = withSingleImports(text.replace(FOOTER, ''), all).match(SPECIFIER) ?? [];
  const others = all.filter(
    ({ name }) => name !== pkg.name && names.some((found) => `${found}/`.startsWith(`${name}/`)),
  );
  return [pkg, ...others];
}

/** The library's four uses, for one routine. `install` is the first command, and `lead` the sentence before them. */
function usesOf(pkg: Package, hasHeader: boolean, lead: string, install: string): string {
  const kit = (command: string): string => `$(npx --no numlet ${command} ${pkg.path})`;
  const commands = [
    install,
    `node --input-type=module -e "import f from '${pkg.name}'; console.log(typeof f)"`,
    `npx --no numlet bench ${pkg.path}`,
    ...(hasHeader ? [`cc main.c ${kit('cflags')} ${kit('sources')} -lm`] : []),
  ];
  const uses = hasHeader
    ? 'install it, import it, run its benchmark, and compile the C program above as `main.c`.'
    : 'install it, import it, and run its benchmark. It has no C header.';
  return `## Use it alone\n\n${lead} ${uses}\n\n\`\`\`sh\n${commands.join('\n')}\n\`\`\``;
}

/** The end of a page in the folder `dir` of the repository, whose examples import from the whole library. */
export function footerOf(text: string, dir: string, pkg: Package, all: readonly Package[]): string {
  const page = pathFrom(dir, join(root, 'docs/install.md'));
  if (isCore(pkg)) return `The examples run after [installing \`numlet\`](${page}).`;
  const paths = importedBy(text, pkg, all).map(({ path }) => path);
  const lead = `The examples import from [the whole library](${page}); alone, \`numlet/a/b\` is \`@numlet/a-b\`. With \`NUMLET\` set
to the path of your clone, these`;
  const install = `npm --prefix "$NUMLET" run pack -- ${paths.join(' ')} && npm install "$NUMLET"/dist/tarballs/*.tgz`;
  return usesOf(pkg, /^```c$/m.test(text), lead, install);
}

/** The README as the repository keeps it. That of a private core is for maintainers, and is left alone. */
export function readmeOf(pkg: Package, all: readonly Package[]): string {
  const text = readFileSync(fileOf(pkg), 'utf8').replace(FOOTER, '\n');
  if (traitsOf(pkg).private) return readFileSync(fileOf(pkg), 'utf8');
  const namespace = text
    .match(SPECIFIER)
    ?.find((name) => !name.startsWith('@') && !all.some((other) => `${name}/`.startsWith(`${inLibrary(other)}/`)));
  if (namespace) throw new Failure(`${pkg.path}: README.md imports ${namespace}, which no single package gives`);
  return withFooter(renamed(text, all, alone, inLibrary), footerOf(text, pkg.dir, pkg, all));
}

/** The README of its tarball. A link that leaves the package goes to the repository's address, if that is known. */
export function packedReadmeOf(pkg: Package, all: readonly Package[], repository?: string): string {
  const text = withSingleImports(readFileSync(fileOf(pkg), 'utf8'), all);
  const install = `npm install ${importedBy(text, pkg, all).map(alone).join(' ')}`;
  const footer = isCore(pkg)
    ? `The examples run after \`${install}\`.`
    : usesOf(pkg, /^```c$/m.test(text), 'These commands', install);
  return replaceLinks(withFooter(text, footer), fileOf(pkg), (link) => {
    if (link.isImage || link.file === fileOf(pkg)) return undefined;
    const path = pathFrom(root, link.file);
    return repository
      ? `[${link.text}](${repository}/blob/HEAD/${path}${link.anchor})`
      : `${link.text} (\`${path}\` in numlet)`;
  });
}
