// A file of declarations, by the names that it declares, imports and exports.
import { type ESTree, nameIn, parse } from '../lib/syntax.ts';

/** A name that another module exports. For `import * as`, the name is `*`. */
export interface Import {
  specifier: string;
  name: string;
}

export type Declaration =
  | ESTree.TSInterfaceDeclaration
  | ESTree.TSTypeAliasDeclaration
  | ESTree.VariableDeclaration
  | ESTree.Function
  | ESTree.Class;

export class Module {
  /** A name has several declarations if it has overloads, or is both a type and a value. */
  readonly declarations = new Map<string, Declaration[]>();
  readonly imports = new Map<string, Import>();
  /** The local name of each export. */
  readonly exports = new Map<string, string>();

  constructor(
    readonly code: string,
    readonly specifier?: string,
  ) {
    for (const node of parse(code, 'dts').body) this.#add(node);
  }

  #add(node: ESTree.Node): string | undefined {
    if (node.type === 'ImportDeclaration') {
      for (const item of node.specifiers) {
        const name =
          item.type === 'ImportSpecifier'
            ? nameIn(item.imported)
            : item.type === 'ImportDefaultSpecifier'
              ? 'default'
              : '*';
        this.imports.set(item.local.name, { specifier: node.source.value, name });
      }
    } else if (node.type === 'ExportNamedDeclaration') {
      const declared = node.declaration && this.#add(node.declaration);
      if (declared) this.exports.set(declared, declared);
      for (const { local, exported } of node.specifiers) {
        this.exports.set(nameIn(exported), nameIn(local));
        if (node.source) this.imports.set(nameIn(local), { specifier: node.source.value, name: nameIn(local) });
      }
    } else {
      const name = identifierOf(node as Declaration)?.name;
      if (name) this.declarations.set(name, [...(this.declarations.get(name) ?? []), node as Declaration]);
      return name;
    }
  }

  /** The doc comment directly before a node, without its marks. */
  commentOn({ start }: { start: number }): string {
    const before = this.code.slice(0, start).trimEnd();
    if (!before.endsWith('*/')) return '';
    return before
      .slice(before.lastIndexOf('/**') + 3, -2)
      .replace(/^ *\* ?/gm, '')
      .trim();
  }
}

export function identifierOf(node: Declaration): ESTree.BindingIdentifier | null | undefined {
  return node.type === 'VariableDeclaration' ? (node.declarations[0].id as ESTree.BindingIdentifier) : node.id;
}

export const isType = ({ type }: Declaration): boolean =>
  type === 'TSInterfaceDeclaration' || type === 'TSTypeAliasDeclaration' || type === 'ClassDeclaration';
