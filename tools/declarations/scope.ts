// The names of one new file of declarations, which is put together from parts of others. What a part refers to is
// imported if the package depends on its home, and is otherwise copied in.
import { Failure } from '../lib/shell.ts';
import { type Edit, type ESTree, edited, nodesIn } from '../lib/syntax.ts';
import { type Declaration, identifierOf, isType, type Module } from './module.ts';

/** A node, with what is needed to read it: its module, and the arguments of the generic type that it is part of. */
export interface Part<Node = ESTree.Node> {
  node: Node;
  module: Module;
  typeArguments: ReadonlyMap<string, Part>;
}

/** A name in a module. */
export type Name = [module: Module, name: string];

export class Scope {
  readonly #statements: string[] = [];
  readonly #names = new Map<unknown, string>();
  readonly #taken: Set<string>;

  constructor(
    readonly load: (specifier: string) => Module,
    readonly mayImport: (specifier: string) => boolean,
    reserved: readonly string[],
  ) {
    this.#taken = new Set(reserved);
  }

  /** The imports and the copies. */
  get text(): string {
    return this.#statements.join('\n');
  }

  #exported(specifier: string, name: string): Name {
    const module = this.load(specifier);
    return [module, module.exports.get(name) as string];
  }

  /** What a name, a qualified name or an `import()` type stands for. */
  nameAt(module: Module, node: ESTree.Node): Name | undefined {
    if (node.type === 'Identifier') return [module, node.name];
    if (node.type === 'TSImportType' && node.qualifier?.type === 'Identifier')
      return this.#exported(node.source.value, node.qualifier.name);
    if (node.type !== 'TSQualifiedName' || node.left.type !== 'Identifier') return undefined;
    const imported = module.imports.get(node.left.name);
    return imported?.name === '*' ? this.#exported(imported.specifier, node.right.name) : undefined;
  }

  /** A name, and then what it is in each module on the way to the one that declares it. */
  #chainOf([module, name]: Name): Name[] {
    const imported = module.imports.get(name);
    return [[module, name], ...(imported ? this.#chainOf(this.#exported(imported.specifier, imported.name)) : [])];
  }

  /** The declarations of a name. A global one has none. */
  declarationsOf(name: Name): Part<Declaration>[] {
    const [module, own] = this.#chainOf(name).at(-1) as Name;
    return (module.declarations.get(own) ?? []).map((node) => ({ node, module, typeArguments: new Map() }));
  }

  /** What a name is called here. */
  bring(name: Name): string {
    const parts = this.declarationsOf(name);
    // Each file that needs this one declares it for itself.
    if (parts.length === 0 || name[1] === 'NoInfer') return name[1];
    const known = this.#names.get(parts[0].node);
    if (known) return known;
    const stem = (identifierOf(parts[0].node) as ESTree.BindingIdentifier).name.replace(/\$\d+$/, '');
    // A value could be hidden by a property of the same name, within the routine's namespace.
    let local = parts.some(({ node }) => isType(node)) ? stem : `${stem}$`;
    for (let count = 1; this.#taken.has(local); count++) local = `${stem}$${count}`;
    this.#taken.add(local);
    this.#names.set(parts[0].node, local);

    for (const [{ specifier, exports }, own] of this.#chainOf(name).reverse()) {
      const exported = [...exports].find(([, other]) => other === own)?.[0];
      if (!exported || !specifier || !this.mayImport(specifier)) continue;
      this.#statements.unshift(
        `import { ${exported === local ? local : `${exported} as ${local}`} } from '${specifier}';`,
      );
      return local;
    }
    for (const part of parts) {
      // A copy of a class with private members would be another type.
      if (part.node.type === 'ClassDeclaration' && part.module.specifier)
        throw new Failure(
          `A declaration needs the class ${stem}: import ${part.module.specifier}, and export it there`,
        );
      const { start, name: old } = identifierOf(part.node) as ESTree.BindingIdentifier;
      this.#statements.push(this.textOf(part, [[{ start, end: start + old.length }, local]]));
    }
    return local;
  }

  /** The text of a node as it must read here, with type arguments in place of their parameters. `bound` are left alone. */
  textOf(
    { node, module, typeArguments }: Part,
    changes: readonly Edit[] = [],
    bound: ReadonlySet<string> = new Set(),
  ): string {
    const inner = nodesIn(node);
    const own = new Set(
      inner.flatMap((part) =>
        part.type === 'TSTypeParameter' ? part.name.name : part.type === 'TSMappedType' ? part.key.name : [],
      ),
    );
    const edits = [...changes];
    for (const part of inner) {
      const reference = referenceIn(part);
      const name = reference && this.nameAt(module, reference);
      if (!reference || !name || (reference.type === 'Identifier' && (own.has(name[1]) || bound.has(name[1]))))
        continue;
      const argument = reference.type === 'Identifier' && typeArguments.get(name[1]);
      const end = reference.type === 'TSImportType' ? (reference.qualifier as ESTree.Node).end : reference.end;
      edits.push([{ start: reference.start, end }, argument ? this.#operand(argument) : this.bring(name)]);
    }
    const shifted = edits.map(
      ([{ start, end }, text]): Edit => [{ start: start - node.start, end: end - node.start }, text],
    );
    return edited(module.code.slice(node.start, node.end), shifted);
  }

  #operand(part: Part): string {
    const isCompound = /^TS(Union|Intersection|Function|Conditional)Type$/.test(part.node.type);
    return isCompound ? `(${this.textOf(part)})` : this.textOf(part);
  }
}

/** The part of a node that names another type or value. */
export function referenceIn(node: ESTree.Node): ESTree.Node | undefined {
  if (node.type === 'TSTypeReference') return node.typeName;
  if (node.type === 'TSTypeQuery') return node.exprName.type === 'TSImportType' ? undefined : node.exprName;
  if (node.type === 'TSInterfaceHeritage') return node.expression;
  return node.type === 'TSImportType' ? node : undefined;
}
