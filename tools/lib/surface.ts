// Everything that a built package offers its users, as a list of names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { namespacesOf } from './namespaces.ts';
import { filesIn, isCore, type Package, packageAt, publicHeader, subpathsOf, traitsOf } from './packages.ts';
import { nameIn, parse } from './syntax.ts';

const BUILT_IN = /^(length|name|prototype|constructor|default|_.*)$/;

/** The names on an object and its prototypes, short of those that every object or function has. */
function membersOf(value: object | null | undefined): string[] {
  if (!value || value === Object.prototype || value === Function.prototype) return [];
  return [...Object.getOwnPropertyNames(value), ...membersOf(Object.getPrototypeOf(value))];
}

/** Such as `mean`, `mean.assign` and `Complex128#toJSON`. */
export function valuesOf(exports: Record<string, unknown>): string[] {
  return Object.entries(exports).flatMap(([name, value]) => {
    if (name === 'default' || typeof value !== 'function') return [name];
    const below = (mark: string, holder: object): string[] =>
      membersOf(holder)
        .filter((member) => !BUILT_IN.test(member) && member !== name)
        .map((member) => name + mark + member);
    return [name, ...below('.', value), ...below('#', value.prototype)];
  });
}

/** The text of a public header. One that only includes another stands for that. */
function declarationsIn(pkg: Package): string {
  const code = readFileSync(join(pkg.dir, 'include', publicHeader(pkg) as string), 'utf8');
  const forwarded = /^#include "numlet\/(.*)\.h"\n$/.exec(code)?.[1];
  return forwarded ? declarationsIn(packageAt(forwarded.replaceAll('_', '-'))) : code;
}

/** A package's headers, and the names that its public one declares. */
export function headersOf(pkg: Package): string[] {
  const include = join(pkg.dir, 'include');
  const header = publicHeader(pkg);
  const code = header ? declarationsIn(pkg).replace(/\/\/.*/g, '') : '';
  // The READMEs of these two offer their templates to users.
  const templates = /^base\/(un|bin)ary$/.test(pkg.path) ? filesIn(include, /(template|binding)\.h$/) : [];
  const names = [...code.matchAll(/\b(numlet_\w+|NUMLET_\w+(?<!_H))\b/g)].map(([name]) => name);
  return [
    ...(header ? [header] : []),
    ...templates.map((file) => file.slice(include.length + 1).replaceAll('\\', '/')),
    ...names,
  ];
}

function typesOf(pkg: Package, subpath: string): string[] {
  const text = readFileSync(join(pkg.dir, `dist${subpath}/${isCore(pkg) ? 'index' : 'exports'}.d.cts`), 'utf8');
  const lists = parse(text, 'dts').body.flatMap((node) =>
    node.type === 'ExportNamedDeclaration' ? node.specifiers : [],
  );
  return lists.map((item) => nameIn(item.exported));
}

/** By the specifier of each public entry. */
export async function surfaceOf(packages: readonly Package[]): Promise<Record<string, string[]>> {
  const surface: Record<string, string[]> = {};
  for (const pkg of packages.filter((other) => !traitsOf(other).private)) {
    for (const subpath of subpathsOf(pkg).filter((name) => name !== '/internal')) {
      const names = [...valuesOf(await import(pkg.name + subpath)), ...typesOf(pkg, subpath)];
      surface[pkg.name + subpath] = [...new Set([...names, ...(subpath ? [] : headersOf(pkg))])].sort();
    }
  }
  for (const { path, types } of namespacesOf(packages)) {
    const specifier = path ? `numlet/${path}` : 'numlet';
    surface[specifier] = [...Object.keys(await import(specifier)), ...types.keys()].sort();
  }
  return surface;
}
