// The declarations that ship. They are CommonJS, which both kinds of module can import, so each type exists once.
// They keep to the syntax of TypeScript 5.0.
import { readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { type Plugin, rolldown } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';
import { type Package, resolveName, routineName, subpathsOf } from './packages.ts';
import { Failure } from './shell.ts';

/** A module of a package, such as `kit/index`. */
interface Module {
  pkg: Package;
  stem: string;
}

/** TypeScript has this built in from 5.4. */
const NO_INFER = 'type NoInfer<T> = [T][T extends unknown ? 0 : never];\n';

const fileOf = ({ pkg, stem }: Module): string => join(pkg.dir, `build/types/${stem}.d.ts`);

const emitted = (module: Module): string => readFileSync(fileOf(module), 'utf8');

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
    return home.pkg.path === pkg.path ? `api.${word}` : `import('${home.pkg.name}').${word}`;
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

/** An entry's declarations as one file. */
async function joined(entry: Module, all: readonly Package[]): Promise<string> {
  const modules: Plugin = {
    name: 'modules',
    resolveId(source, importer) {
      if (!importer) return null;
      if (!/^[.#]/.test(source)) return false;
      const stem = relative(join(entry.pkg.dir, 'build/types'), importer)
        .replaceAll(sep, '/')
        .replace(/\.d\.ts$/, '');
      return fileOf(resolve({ pkg: entry.pkg, stem }, source, all));
    },
  };
  const plugins = [modules, dts({ dtsInput: true, tsconfig: false })];
  const build = await rolldown({ input: fileOf(entry), cwd: entry.pkg.dir, plugins, tsconfig: false });
  const { code } = (await build.generate({ codeSplitting: false })).output[0];
  await build.close();
  const text = code.replace(/^\/\/#(end)?region.*\n/gm, '').trimEnd();
  // The library makes iterables and big integers known to a project that sets no target.
  return `/// <reference lib="es2020" />\n${text}\n${text.includes('NoInfer<') ? NO_INFER : ''}`;
}

/** The declarations of a package, by their path in dist. */
export async function declarationsOf(pkg: Package, all: readonly Package[]): Promise<Record<string, string>> {
  const routine = routineName(pkg);
  const files: Record<string, string> = {};
  for (const stem of subpathsOf(pkg).map((subpath) => `${subpath}/index`.slice(1))) {
    files[`${stem}.d.cts`] = await joined({ pkg, stem }, all);
    files[`${stem}.d.mts`] = "export * from './index.cjs';\n";
  }
  if (routine) {
    files['exports.d.cts'] = files['index.d.cts'];
    files['index.d.cts'] = forRequire(pkg, routine, all);
    files['index.d.mts'] = `export * from './exports.cjs';\nexport { ${routine} as default } from './exports.cjs';\n`;
  }
  return files;
}
