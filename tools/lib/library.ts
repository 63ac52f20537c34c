// The files of `numlet`, the whole library. It depends on nothing: it holds a copy of each package, in which the
// imports of other packages are relative. It also has the namespaces, and modules for script tags.
import { chmodSync, existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { nodeWrapper } from './formats.ts';
import { type Namespace, namespacesOf } from './namespaces.ts';
import { filesIn, type Package, resolveName } from './packages.ts';
import { readJson, root, update } from './shell.ts';
import { withSpecifiers } from './syntax.ts';

export const copyOf = (pkg: Package): string => join(root, 'dist/lib', pkg.path);

export const link = (from: string, to: string): string =>
  `./${relative(from, to).replaceAll(sep, '/')}`.replace('./../', '../');

/** The files below a folder, and not the folders. */
const plainFiles = (dir: string): string[] => filesIn(dir, /./).filter((file) => statSync(file).isFile());

/** Makes a folder hold just these files, given by their paths within it. */
export function replaceFiles(dir: string, files: Record<string, string | Uint8Array>): void {
  const kept = new Set(Object.keys(files).map((name) => join(dir, name)));
  // A name that ends in a number is another build's file, on its way.
  for (const file of plainFiles(dir)) if (!kept.has(file) && !/\.\d+$/.test(file)) rmSync(file, { force: true });
  for (const [name, content] of Object.entries(files)) update(join(dir, name), content);
}

/** Those that its manifest lists. */
export function shippedFiles(pkg: Package): string[] {
  const { files } = readJson<{ files: string[] }>(join(pkg.dir, 'package.json'));
  const listed = files.map((part) => join(pkg.dir, part)).filter(existsSync);
  return listed.flatMap((part) => (statSync(part).isFile() ? [part] : plainFiles(part)));
}

export function copyIntoLibrary(pkg: Package, all: readonly Package[]): void {
  const manifest = readJson<Record<string, unknown>>(join(pkg.dir, 'package.json'));
  const { name, version, type, sideEffects, imports, dependencies, numlet } = manifest;
  // For the kit, and for what Node and bundlers read from the nearest manifest.
  const files: Record<string, string | Uint8Array> = {
    'package.json': `${JSON.stringify({ name, version, type, sideEffects, imports, dependencies, numlet }, null, 2)}\n`,
  };
  for (const file of shippedFiles(pkg)) {
    const path = relative(pkg.dir, file);
    const end = path.startsWith('bin') ? 'mjs' : path.endsWith('.js') ? 'js' : 'cjs';
    const relink = (specifier: string): string => {
      if (!specifier.startsWith('@numlet/')) return specifier;
      const { pkg: other, subpath } = resolveName(specifier, all);
      return link(dirname(join(copyOf(pkg), path)), join(copyOf(other), `dist${subpath}/index.${end}`));
    };
    const content = readFileSync(file);
    files[path] =
      /\.(c?js|cts)$/.test(path) && content.includes('@numlet/')
        ? withSpecifiers(content.toString(), path.endsWith('.cts') ? 'dts' : 'js', relink)
        : content;
  }
  replaceFiles(copyOf(pkg), files);
  for (const file of filesIn(join(copyOf(pkg), 'bin'), /\.js$/)) chmodSync(file, 0o755);
}

/** A namespace is also its own default export, as stdlib's are. */
function namespaceFiles({ path, routines, types, inner }: Namespace): Record<string, string> {
  const dir = join(root, 'dist/namespaces', path);
  const at = (pkg: Package, file: string): string => `'${link(dir, join(copyOf(pkg), 'dist', file))}'`;
  const within = (other: string, file: string): string => `'./${basename(other)}/${file}'`;
  const lines = (routineFile: string, innerFile: string): string =>
    [
      ...[...routines].map(([name, pkg]) => `export { default as ${name} } from ${at(pkg, routineFile)};\n`),
      // Metro's default preset cannot read `export * as`.
      ...[...inner].map(
        ([name, other]) => `import * as ${name} from ${within(other, innerFile)};\nexport { ${name} };\n`,
      ),
    ].join('');
  const withDefault = (file: string): string =>
    `import * as members from './${file}';\nexport * from './${file}';\nexport { members as default };\n`;
  const members = [
    ...[...routines].map(([name, pkg]) => [name, at(pkg, 'index.cjs')]),
    ...[...inner].map(([name, other]) => [name, within(other, 'index.cjs')]),
  ];
  const getters = members.map(([name, file]) => `  get ${name}() { return keep('${name}', require(${file})); },\n`);
  const typeLines = [...types].map(([name, pkg]) => `export type { ${name} } from ${at(pkg, 'exports.cjs')};\n`);
  return {
    'members.js': lines('index.js', 'members.js'),
    'members.d.cts': lines('exports.cjs', 'members.cjs') + typeLines.join(''),
    'index.js': withDefault('members.js'),
    'index.cjs': `"use strict";
// Each member is loaded when it is first read.
const keep = (name, value) => Object.defineProperty(module.exports, name, { value, writable: true })[name];
module.exports = {\n${getters.join('')}};
Object.defineProperty(module.exports, 'default', { value: module.exports });\n`,
    'index.mjs': `${nodeWrapper(members.map(([name]) => name))}export default main;\n`,
    'index.d.cts': withDefault('members.cjs'),
    'index.d.mts': withDefault('members.cjs'),
  };
}

/** Node loads a whole namespace, so after a partial build it holds only what has been built. */
export function writeNamespaces(all: readonly Package[]): void {
  const files = namespacesOf(all.filter((pkg) => existsSync(copyOf(pkg)))).flatMap((namespace) =>
    Object.entries(namespaceFiles(namespace)).map(([name, text]) => [join(namespace.path, name), text]),
  );
  replaceFiles(join(root, 'dist/namespaces'), Object.fromEntries(files));
}

/** One module for each package, with relative imports only. What they share goes into chunks, and so is loaded once. */
export async function writeBrowserModules(packages: readonly Package[], outdir: string): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: packages.map((pkg) => ({ in: join(pkg.dir, 'dist/index.js'), out: pkg.path })),
    outdir,
    chunkNames: 'chunks/[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    tsconfigRaw: {},
    minifyWhitespace: true,
    minifySyntax: true,
    logLevel: 'warning',
  });
}
