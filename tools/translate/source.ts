// The TypeScript that is translated: what each name refers to, and the values of the constants.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import { packageAt } from '../lib/packages.ts';
import { Failure, root } from '../lib/shell.ts';
import { type ESTree, nameIn, parse } from '../lib/syntax.ts';

export type FunctionNode = ESTree.Function | ESTree.ArrowFunctionExpression;

/** A name at the top level of a module. */
export interface Declaration {
  name: string;
  source: Source;
  /** A function, the value of a constant, or the type of an alias. */
  node: ESTree.Node;
  /** Its doc comment. */
  comment: string;
}

/** The one core beside its own whose functions a translated module may call. */
const SHARED = '@numlet/base-special';

const sources = new Map<string, Source>();

export function sourceAt(file: string): Source {
  if (!sources.has(file)) sources.set(file, new Source(file));
  return sources.get(file) as Source;
}

export const isFunction = (node: ESTree.Node): node is FunctionNode =>
  node.type === 'FunctionDeclaration' || node.type === 'ArrowFunctionExpression';

export class Source {
  readonly code: string;
  readonly #declarations = new Map<string, Declaration>();
  /** What it imports or hands on, by the name that it has here. */
  readonly #imports = new Map<string, { specifier: string; name: string }>();
  #values?: Record<string, unknown>;

  constructor(readonly file: string) {
    this.code = readFileSync(file, 'utf8');
    for (const statement of parse(this.code, 'ts').body) this.#add(statement, statement.start);
  }

  #add(node: ESTree.Node, start: number): void {
    const before = this.code.slice(0, start).trimEnd();
    const comment = before.endsWith('*/') ? before.slice(before.lastIndexOf('/**')) : '';
    const declare = (name: string, value: ESTree.Node): unknown =>
      this.#declarations.set(name, { name, source: this, node: value, comment });
    if (node.type === 'ImportDeclaration') {
      for (const item of node.specifiers.filter((one) => one.type === 'ImportSpecifier'))
        this.#imports.set(item.local.name, { specifier: node.source.value, name: nameIn(item.imported) });
    } else if (node.type === 'ExportNamedDeclaration') {
      if (node.declaration) this.#add(node.declaration, start);
      for (const { local, exported } of node.specifiers)
        if (node.source) this.#imports.set(nameIn(exported), { specifier: node.source.value, name: nameIn(local) });
    } else if (node.type === 'FunctionDeclaration' && node.id) {
      declare(node.id.name, node);
    } else if (node.type === 'TSTypeAliasDeclaration') {
      declare(node.id.name, node.typeAnnotation);
    } else if (node.type === 'VariableDeclaration' && node.kind === 'const') {
      for (const { id, init } of node.declarations) if (id.type === 'Identifier' && init) declare(id.name, init);
    }
  }

  #imported(specifier: string): Source | undefined {
    if (specifier === SHARED) return sourceAt(join(packageAt('base/special').dir, 'lib/index.ts'));
    const file = join(dirname(this.file), specifier.replace(/\.js$/, '.ts'));
    return specifier.startsWith('.') && existsSync(file) ? sourceAt(file) : undefined;
  }

  /** The declaration that a name refers to, here or in the module that it comes from. */
  find(name: string): Declaration | undefined {
    const imported = this.#imports.get(name);
    const found = imported ? this.#imported(imported.specifier)?.find(imported.name) : this.#declarations.get(name);
    // A constant may be another name for a function.
    return (found?.node.type === 'Identifier' && found.source.find(found.node.name)) || found;
  }

  /** Its exports and its other constants. The module is run, as a constant may be computed in any way. */
  get values(): Record<string, unknown> {
    if (this.#values) return this.#values;
    const constants = [...this.#declarations.values()].filter(({ node }) => !/^TS\w+Type\w*$|Keyword$/.test(node.type));
    const text = `${this.code}\nexport const $constants = { ${constants.map(({ name }) => name).join(', ')} };`;
    const module = { exports: {} as { $constants?: object } };
    const require = (specifier: string): object => this.#imported(specifier)?.values ?? {};
    compileFunction(transformSync(text, { loader: 'ts', format: 'cjs' }).code, ['module', 'require'])(module, require);
    this.#values = { ...module.exports, ...module.exports.$constants };
    return this.#values;
  }

  /** The error for something outside the subset that is translated. */
  refusal(node: ESTree.Node, what: string = node.type): Failure {
    const line = this.code.slice(0, node.start).split('\n').length;
    return new Failure(
      `${relative(root, this.file)}:${line}: ${what} cannot be translated to C; see "Scalar C" in docs/architecture.md`,
    );
  }
}
