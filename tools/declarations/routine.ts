// A routine is declared as a function with its README's summary, parameters and example, as that is what an editor shows.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from '../lib/manifest.ts';
import { codeBlocks, replaceLinks } from '../lib/markdown.ts';
import type { Package } from '../lib/packages.ts';
import { Failure } from '../lib/shell.ts';
import type { ESTree } from '../lib/syntax.ts';
import { type Member, membersOf, membersOfDeclared, type Signature } from './members.ts';
import { isType, type Module } from './module.ts';
import type { Name, Part, Scope } from './scope.ts';

function comment(text: string): string {
  const lines = text.replaceAll('*/', '* /').split('\n');
  return text && `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

/** What follows the summary: the README's signatures, the paragraph that explains them, and its first example. */
function usageOf(pkg: Package): string {
  const file = join(pkg.dir, 'README.md');
  const text = replaceLinks(readFileSync(file, 'utf8'), file, (link) => link.text);
  const [signatures, example] = ['ts', 'js'].map((language) => codeBlocks(text, language)[0]);
  if (!signatures || !example)
    throw new Failure(`${pkg.path}: README.md needs a ts block of signatures, and a js example`);
  const [after] = text.slice(text.indexOf(signatures) + `${signatures}\`\`\`\n\n`.length).split('\n\n');
  const parameters = /^[#`]{2}/.test(after) ? '' : `${after}\n\n`;
  // The imports differ between the whole library and a single package.
  const lines = example.split('\n').filter((line) => !line.startsWith('import '));
  return `\`\`\`ts\n${signatures}\`\`\`\n\n${parameters}@example\n\`\`\`js\n${lines.join('\n').trim()}\n\`\`\``;
}

/** Such as `<T>(x: T): T`. */
function signatureOf(scope: Scope, part: Part<Signature>): string {
  const { typeParameters, params, returnType } = part.node;
  const own = new Set(typeParameters?.params.map((parameter) => parameter.name.name));
  const text = (node: ESTree.Node): string => scope.textOf({ ...part, node }, [], own);
  const result = text(returnType?.typeAnnotation as ESTree.Node);
  return `${typeParameters ? text(typeParameters) : ''}(${params.map(text).join(', ')}): ${result}`;
}

/** The signatures of a member that is only a function, and else its type. */
function formOf(scope: Scope, member: Member): string[] | string {
  const { node } = member;
  if (node.type === 'TSMethodSignature' && node.kind !== 'method') {
    const type = node.returnType ?? (node.params[0] as { typeAnnotation: ESTree.TSTypeAnnotation }).typeAnnotation;
    return scope.textOf({ ...member, node: type.typeAnnotation });
  }
  if (node.type !== 'TSPropertySignature') return [signatureOf(scope, { ...member, node })];
  const type = { ...member, node: node.typeAnnotation?.typeAnnotation as ESTree.Node };
  const inner = membersOf(scope, type);
  const isFunction = inner?.length && inner.every(({ name }) => name === '()');
  return isFunction ? inner.map((call) => signatureOf(scope, call as Part<Signature>)) : scope.textOf(type);
}

function isMethod(scope: Scope, member: Member): boolean {
  const { node } = member;
  if (node.type !== 'TSPropertySignature') return node.type === 'TSMethodSignature' && node.kind === 'method';
  const inner = membersOf(scope, { ...member, node: node.typeAnnotation?.typeAnnotation as ESTree.Node });
  return Boolean(inner?.some(({ name }) => name === '()'));
}

/** The lines of a namespace, or with `inType` those of an object type. */
function propertyLines(scope: Scope, properties: readonly Member[], inType: boolean): string[] {
  const seen = new Set<string>();
  return properties.flatMap((member) => {
    const { name, node, module } = member;
    const doc = comment(module.commentOn(node));
    const form = formOf(scope, member);
    if (Array.isArray(form))
      return form.map((signature) => `${doc}${inType ? '' : 'export function '}${name}${signature};`);
    if (seen.has(name)) return [];
    seen.add(name);
    const isReadonly = properties.every((other) => other.name !== name || other.isReadonly);
    const prefix = inType ? (isReadonly ? 'readonly ' : '') : `export ${isReadonly ? 'const' : 'let'} `;
    return `${doc}${prefix}${name}: ${form};`;
  });
}

/** Declares `name` as another name for a type of the module, which here is called `target`. */
function aliasOf(scope: Scope, type: Name, name: string, target: string): string {
  const part = scope.declarationsOf(type).find(({ node }) => isType(node)) as Part<ESTree.TSInterfaceDeclaration>;
  const parameters = part.node.typeParameters;
  if (!parameters) return `type ${name} = ${target};`;
  const names = parameters.params.map((parameter) => parameter.name.name);
  return `type ${name}${scope.textOf({ ...part, node: parameters })} = ${target}<${names.join(', ')}>;`;
}

/** The statements that declare a routine, and the members of a namespace of the same name. */
interface Declared {
  statements: string[];
  members: string[];
  /** The properties that are functions. */
  methods: string[];
}

/** `selves` are the properties by which `require` gives the routine again. */
function declareValue(pkg: Package, routine: string, value: Name, scope: Scope, selves: readonly string[]): Declared {
  const summary = replaceLinks(describe(pkg), pkg.dir, (link) => link.text);
  const usage = usageOf(pkg);
  const documented = (text: string, own = ''): string => comment(`${own || summary}\n\n${usage}`) + text;
  const constant = (types: string[]): Declared => {
    const again = selves.map((name) => `readonly ${name}: typeof ${routine};`).join(' ');
    const type = [...types, ...(again ? [`{ ${again} }`] : [])].join(' & ');
    return { statements: [documented(`declare const ${routine}: ${type};`)], members: [], methods: [] };
  };

  const declared = scope.declarationsOf(value);
  // A class, whose own declaration has its constructors.
  if (declared.some(({ node }) => isType(node))) {
    const inner = scope.bring(value);
    const { statements } = constant([`typeof ${inner}`]);
    return { statements: [...statements, aliasOf(scope, value, routine, inner)], members: [], methods: [] };
  }

  const lists = declared.map((part) => membersOfDeclared(scope, part));
  if (lists.includes(undefined))
    throw new Failure(`${pkg.path}: the type of ${routine} must be made of functions, interfaces and intersections`);
  const members = lists.flat() as Member[];
  const signatures = members.filter(({ name }) => name === '()' || name === 'new');
  const properties = members.filter((member) => !signatures.includes(member));
  const overloads = (headOf: (member: Member) => string): string[] =>
    signatures.map((member) => {
      const own = signatures.length > 1 ? member.module.commentOn(member.node) : '';
      return documented(`${headOf(member)}${signatureOf(scope, member as Part<Signature>)};`, own);
    });

  // No function can be declared to take `new`.
  if (signatures.some(({ name }) => name === 'new')) {
    const lines = [
      ...overloads(({ name }) => (name === 'new' ? 'new ' : '')),
      ...propertyLines(scope, properties, true),
    ];
    return constant([`{\n${lines.join('\n')}\n}`]);
  }
  return {
    statements: overloads(() => `declare function ${routine}`),
    members: [...propertyLines(scope, properties, false), ...selves.map((name) => `export { ${routine} as ${name} };`)],
    methods: [...new Set(properties.filter((member) => isMethod(scope, member)).map(({ name }) => name))],
  };
}

/**
 * The declarations of a routine's package: for `import`, or for `require`, which gives the routine with the other exports
 * as its members. `module` is what the compiler wrote. `methods` are those that can also be imported by name.
 */
export function routineDeclarations(
  pkg: Package,
  routine: string,
  module: Module,
  scope: Scope,
  form: 'import' | 'require',
): { text: string; methods: string[] } {
  const exported = (name: string): Name => [module, module.exports.get(name) as string];
  const {
    statements,
    members,
    methods: all,
  } = declareValue(pkg, routine, exported('default'), scope, form === 'require' ? ['default', routine] : []);
  const types = [...module.exports.keys()].filter(
    (name) => scope.declarationsOf(exported(name)).some(({ node }) => isType(node)) && name !== 'default',
  );
  const methods = all.filter((name) => !module.exports.has(name));
  const ending: string[] = [];
  if (form === 'require') {
    members.push(...types.map((name) => `export ${aliasOf(scope, exported(name), name, `api.${name}`)}`));
    ending.push(...(types.length > 0 ? ["import api = require('./exports.cjs');"] : []), `export = ${routine};`);
  } else {
    const listed = types
      .filter((name) => name !== routine)
      .map((name) => `, type ${scope.bring(exported(name))} as ${name}`);
    ending.push(`export { ${routine} as default, ${routine}${listed.join('')} };`);
    for (const name of methods)
      ending.push(`declare const $${name}: typeof ${routine}.${name};`, `export { $${name} as ${name} };`);
  }
  const namespace = members.length > 0 ? [`declare namespace ${routine} {`, ...members, '}'] : [];
  return { text: [scope.text, ...statements, ...namespace, ...ending].join('\n'), methods };
}
