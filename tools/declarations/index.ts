// The declarations that ship. They are CommonJS, which both kinds of module can import, so each class exists once.
// They keep to the syntax of TypeScript 5.0.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Plugin, rolldown } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';
import { QUIET } from '../lib/bundle.ts';
import { isDerived, type Package, resolveName, routineName, subpathsOf } from '../lib/packages.ts';
import { Failure, readJson } from '../lib/shell.ts';
import { Module } from './module.ts';
import { routineDeclarations } from './routine.ts';
import { Scope } from './scope.ts';

/** TypeScript has this built in from 5.4. */
const NO_INFER = 'type NoInfer<T> = [T][T extends unknown ? 0 : never];\n';

/** The library makes iterables and big integers known to a project that sets no target. */
const asFile = (text: string): string =>
  `/// <reference lib="es2020" />\n${text.trimEnd()}\n${text.includes('NoInfer<') ? NO_INFER : ''}`;

/** Where a package keeps an entry's declarations as the compiler wrote them, but joined. */
export const joinedFile = (pkg: Package, subpath: string): string => join(pkg.dir, `build/joined${subpath}.txt`);

/** The compiler's declarations of an entry, as one module. */
export async function joinDeclarations(pkg: Package, subpath: string): Promise<string> {
  const types = join(pkg.dir, 'build/types');
  // The one module of a derived package needs no joining.
  if (isDerived(pkg) && readdirSync(types).length === 1) return readFileSync(join(types, 'index.d.ts'), 'utf8');
  const modules: Plugin = {
    name: 'modules',
    resolveId(source, importer) {
      if (!importer) return null;
      if (source.startsWith('#')) return join(types, `${source.slice(1)}.node.d.ts`);
      if (!source.startsWith('.')) return false;
      const file = resolve(dirname(importer), source).replace(/\.js$/, '.d.ts');
      if (!file.startsWith(types)) throw new Failure(`${pkg.path}: a declaration imports ${source}; name that type`);
      return file;
    },
  };
  const plugins = [modules, dts({ dtsInput: true, tsconfig: false })];
  const build = await rolldown({ input: join(types, subpath, 'index.d.ts'), cwd: pkg.dir, plugins, ...QUIET });
  const { code } = (await build.generate({ codeSplitting: false })).output[0];
  await build.close();
  return code;
}

const loaded = new Map<string, Module>();

function moduleOf(specifier: string, all: readonly Package[]): Module {
  const { pkg, subpath } = resolveName(specifier, all);
  if (!loaded.has(specifier))
    loaded.set(specifier, new Module(readFileSync(joinedFile(pkg, subpath), 'utf8'), specifier));
  return loaded.get(specifier) as Module;
}

interface Declarations {
  /** By their paths in dist. */
  files: Record<string, string>;
  /** The routine's methods, which the declarations also export by name. */
  methods: string[];
}

/** Those of all that the package uses must have been joined. */
export function declarationsOf(pkg: Package, all: readonly Package[]): Declarations {
  const joined = (subpath: string): string => readFileSync(joinedFile(pkg, subpath), 'utf8');
  const files: Record<string, string> = {};
  for (const subpath of subpathsOf(pkg)) {
    files[join('.', subpath, 'index.d.cts')] = asFile(joined(subpath));
    files[join('.', subpath, 'index.d.mts')] = "export * from './index.cjs';\n";
  }
  const routine = routineName(pkg);
  if (!routine) return { files, methods: [] };
  const { dependencies = {} } = readJson<{ dependencies?: object }>(join(pkg.dir, 'package.json'));
  const mayImport = (specifier: string): boolean => resolveName(specifier, all).pkg.name in dependencies;
  const module = new Module(joined(''));
  const [imported, required] = (['import', 'require'] as const).map((form) => {
    const scope = new Scope((specifier) => moduleOf(specifier, all), mayImport, [routine, 'api']);
    return routineDeclarations(pkg, routine, module, scope, form);
  });
  files['exports.d.cts'] = asFile(imported.text);
  files['index.d.cts'] = asFile(required.text);
  files['index.d.mts'] = `export * from './exports.cjs';\nexport { ${routine} as default } from './exports.cjs';\n`;
  return { files, methods: imported.methods };
}
