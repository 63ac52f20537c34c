// The text of the files by which each module system reaches an entry. docs/architecture.md says who takes which.
import { type Edit, type ESTree, edited, nameIn, parse } from './syntax.ts';

/** Lets `require` give the routine itself, and still serves `import { name }` that has been compiled to `require`. */
function exportRoutine(local: string, name: string): string {
  return `module.exports = Object.defineProperties(${local}, { default: { value: ${local} }, ${name}: { value: ${local} } });`;
}

const field = (key: string, value: string): string => (key === value ? key : `${key}: ${value}`);

function requireFor({ specifiers, source }: ESTree.ImportDeclaration): string {
  const fields = specifiers.map((item) => {
    if (item.type === 'ImportNamespaceSpecifier')
      throw new Error(`Cannot write as CommonJS: import * from ${source.raw}`);
    return field(item.type === 'ImportSpecifier' ? nameIn(item.imported) : 'default', item.local.name);
  });
  return `${fields.length > 0 ? `const { ${fields.join(', ')} } = ` : ''}require(${source.raw});`;
}

/** Functions that load their module when one is first called. */
function lazyRequireFor({ specifiers, source }: ESTree.ImportDeclaration): string {
  const held = `loaded$${source.value.replace(/\W/g, '_')}`;
  const functions = (specifiers as ESTree.ImportSpecifier[]).map(
    ({ imported, local }) =>
      `const ${local.name} = (...args) => (${held} ??= require(${source.raw})).${nameIn(imported)}(...args);`,
  );
  return [`let ${held};`, ...functions].join('\n');
}

/**
 * A bundle from rolldown as CommonJS. Rolldown's own CommonJS reads each import from an object, or through a getter,
 * on every use; constants keep a call into another package as fast as it is between ES modules.
 */
export function toCommonJs(code: string, routine: string | undefined, lazy: readonly string[] = []): string {
  const exported = new Map<string, string>();
  const edits: Edit[] = [];
  for (const node of parse(code, 'js').body) {
    if (node.type === 'ImportDeclaration') {
      edits.push([node, lazy.includes(node.source.value) ? lazyRequireFor(node) : requireFor(node)]);
    } else if (node.type === 'ExportNamedDeclaration' && !node.declaration) {
      const holder = node.source ? `require(${node.source.raw}).` : '';
      for (const item of node.specifiers) exported.set(nameIn(item.exported), holder + nameIn(item.local));
      edits.push([node, '']);
    } else if (node.type.startsWith('Export')) {
      throw new Error(`Cannot write as CommonJS: ${code.slice(node.start, node.end).split('\n')[0]}`);
    }
  }
  if (routine && exported.size !== 2) throw new Error(`${routine} must be its package's only export, beside types`);
  const ending = routine
    ? exportRoutine(exported.get(routine) as string, routine)
    : `module.exports = { ${[...exported].map(([key, value]) => field(key, value)).join(', ')} };`;
  return `"use strict";\n${edited(code, edits).trimEnd()}\n${ending}\n`;
}

/**
 * Tools that copy a server's files, such as @vercel/nft, cannot follow the loader to an addon. They do follow this
 * function, which is never called.
 */
export function addonTrace(file: string): string {
  const folder = `__dirname + '/../prebuilds/' + process.platform + '-' + process.arch`;
  return `// For tools that trace the files of a deployment.
function addonFiles() { return [${folder} + '/${file}', ${folder} + '-musl/${file}']; }\n`;
}

/** Node's ES module: the very objects of index.cjs. */
export function nodeWrapper(names: readonly string[], routine?: string): string {
  const exports = routine
    ? `export { main as default, main as ${routine} };`
    : `export const { ${names.join(', ')} } = main;`;
  return `import main from './index.cjs';\n${exports}\n`;
}

/** A routine's ES module, with an export for each method. A bundler drops those that are not used. */
export function withMethods(code: string, methods: readonly string[]): string {
  if (methods.length === 0) return code;
  const [[{ source }, { local }]] = parse(code, 'js').body.flatMap((node) =>
    node.type === 'ExportNamedDeclaration'
      ? node.specifiers.filter((item) => nameIn(item.exported) === 'default').map((item) => [node, item] as const)
      : [],
  );
  // An alias hands its routine on, and so has no name for it.
  const routine = source ? '$$' : nameIn(local);
  const lines = [
    ...(source ? [`import { ${nameIn(local)} as ${routine} } from ${source.raw};\n`] : []),
    ...methods.map((name) => `const $$${name} = /* @__PURE__ */ (() => ${routine}.${name})();\n`),
  ];
  return `${code}${lines.join('')}export { ${methods.map((name) => `$$${name} as ${name}`).join(', ')} };\n`;
}

/** What a bundler takes for `require`: the routine of index.js, so that a bundle holds it once however it is loaded. */
export function bundlerShim(routine: string): string {
  return `const { default: main } = require('./index.js');\n${exportRoutine('main', routine)}\n`;
}
