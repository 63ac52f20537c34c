// The declarations that ship. They are CommonJS, which both kinds of module can import, so each type exists once.
// They keep to the syntax of TypeScript 5.0.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { type Package, resolveName, routineName, subpathsOf } from './packages.ts';
import { Failure } from './shell.ts';

/** A module of a package, such as `kit/index`. */
interface Module {
  pkg: Package;
  stem: string;
}

/** TypeScript has this built in from 5.4. */
const NO_INFER = 'type NoInfer<T> = [T][T extends unknown ? 0 : never];\nexport {};\n';

const SPECIFIER = /(?<=from |import\()['"]([.#][^'"]*)['"]/g;

const emitted = ({ pkg, stem }: Module): string => readFileSync(join(pkg.dir, `build/types/${stem}.d.ts`), 'utf8');

function resolve(from: Module, specifier: string, all: readonly Package[]): Module {
  if (specifier.startsWith('#')) return { ...from, stem: `${specifier.slice(1)}.node` };
  if (specifier.startsWith('.')) {
    const stem = posix.join(posix.dirname(from.stem), specifier).replace(/\.js$/, '');
    if (stem.startsWith('..'))
      throw new Failure(`${from.pkg.path}: a declaration imports ${specifier}; name that type`);
    return { ...from, stem };
  }
  const { pkg, subpath } = resolveName(specifier, all);
  return { pkg, stem: `${subpath}/index`.slice(1) };
}

/** The module that declares a type which `module` has in scope or exports, and the type's parameters. */
function findType(
  module: Module,
  name: string,
  all: readonly Package[],
): (Module & { parameters: string }) | undefined {
  const text = emitted(module);
  const head = `^(?:export )?(?:declare )?(?:abstract )?(?:interface|type|class) ${name}(?:<(.*?)>)?(?= extends| implements| =| \\{)`;
  const declared = new RegExp(head, 'm').exec(text);
  if (declared) return { ...module, parameters: declared[1] ?? '' };
  const links = new RegExp(`^(?:import|export) (?:type )?(?:\\*|\\{[^}]*\\b${name}\\b[^}]*\\}) from '(.*)'`, 'gm');
  for (const [, specifier] of text.matchAll(links)) {
    const found = findType(resolve(module, specifier, all), name, all);
    if (found) return found;
  }
}

/** A type that stands for the export `name`. A namespace beside a constant can hold an alias, but no re-export. */
function aliasOf(pkg: Package, name: string, all: readonly Package[]): string | undefined {
  const found = findType({ pkg, stem: 'index' }, name, all);
  if (!found?.parameters) return found && `= api.${name};`;
  const own = [...found.parameters.matchAll(/(?:^|, )(\w+)/g)].map((match) => match[1]);
  const parameters = found.parameters.replace(/(?<![\w'])[A-Z]\w*/g, (word) => {
    const home = own.includes(word) ? undefined : findType(found, word, all);
    if (!home) return word;
    const file = home.stem === 'index' ? 'exports' : home.stem;
    return `import('${home.pkg.path === pkg.path ? `./${file}.cjs` : home.pkg.name}').${word}`;
  });
  return `<${parameters}> = api.${name}<${own.join(', ')}>;`;
}

/** What `require` gives: the routine, with the package's other exports as its members. */
function forRequire(pkg: Package, routine: string, all: readonly Package[]): string {
  const text = emitted({ pkg, stem: 'index' });
  const listed = [...text.matchAll(/^export type \{(.*)\}|^export (?:interface|type) (\w+)/gm)];
  const types = listed.flatMap(([, list, name]) => (list ?? name).split(',').map((item) => item.trim()));
  const asType = aliasOf(pkg, routine, all);
  const members = [...types, ...(asType ? [routine] : [])].map((name) => `  type ${name} ${aliasOf(pkg, name, all)}\n`);
  return `import api = require('./exports.cjs');
declare const main: typeof api.default & { readonly default: typeof api.default; readonly ${routine}: typeof api.default };
${asType ? `type main ${asType}\n` : ''}declare namespace main {\n${members.join('')}}
export = main;
`;
}

/** The declarations that a package's entries reach, by their path in dist. */
export function declarationsOf(pkg: Package, all: readonly Package[]): Record<string, string> {
  const routine = routineName(pkg);
  const shipped = (stem: string): string => (routine && stem === 'index' ? 'exports' : stem);
  const entries = subpathsOf(pkg).map((subpath) => `${subpath}/index`.slice(1));
  const files: Record<string, string> = {};
  const reached = new Set(entries);
  for (const stem of reached) {
    const text = emitted({ pkg, stem })
      .replace(/ with \{ copy: '\w+' \}/g, '')
      .replace(SPECIFIER, (_, specifier) => {
        const other = resolve({ pkg, stem }, specifier, all).stem;
        reached.add(other);
        return `'./${posix.relative(posix.dirname(stem), shipped(other))}.cjs'`;
      });
    // The library makes iterables and big integers known to a project that sets no target.
    const lib = entries.includes(stem) ? '/// <reference lib="es2020" />\n' : '';
    files[`${shipped(stem)}.d.cts`] = lib + text + (text.includes('NoInfer<') ? NO_INFER : '');
  }
  for (const stem of entries) files[`${stem}.d.mts`] = "export * from './index.cjs';\n";
  if (routine) {
    files['index.d.cts'] = forRequire(pkg, routine, all);
    files['index.d.mts'] = `export * from './exports.cjs';\nexport { ${routine} as default } from './exports.cjs';\n`;
  }
  return files;
}
