// Reading and editing source by its syntax tree, with the parser that the bundler uses.
import { type ESTree, parseSync, Visitor } from 'rolldown/utils';
import { Failure } from './shell.ts';

export type { ESTree };

export type Language = 'js' | 'ts' | 'dts';

export function parse(code: string, lang: Language): ESTree.Program {
  const { program, errors } = parseSync('source', code, { lang });
  if (errors.length > 0) throw new Failure(`${errors[0].message}\n${errors[0].codeframe ?? ''}`);
  return program;
}

/** An imported or exported name, which may be written as a string. */
export const nameIn = (node: ESTree.ModuleExportName): string => (node.type === 'Literal' ? node.value : node.name);

/** The names in a module's `export { ... }` lists, but for types. */
export function exportedNames({ body }: ESTree.Program): string[] {
  return body
    .flatMap((node) => (node.type === 'ExportNamedDeclaration' && node.exportKind !== 'type' ? node.specifiers : []))
    .flatMap((item) => (item.exportKind === 'type' ? [] : nameIn(item.exported)));
}

/** A node and all below it. */
export function nodesIn(node: unknown): ESTree.Node[] {
  if (typeof node !== 'object' || node === null) return [];
  const below = Object.entries(node).flatMap(([key, value]) => (key === 'parent' ? [] : nodesIn(value)));
  return 'type' in node ? [node as ESTree.Node, ...below] : below;
}

/** What replaces the text of a node. */
export type Edit = [node: { start: number; end: number }, text: string];

export function edited(code: string, edits: readonly Edit[]): string {
  return edits
    .toSorted(([a], [b]) => b.start - a.start)
    .reduce((text, [{ start, end }, replacement]) => text.slice(0, start) + replacement + text.slice(end), code);
}

/** Changes the specifier of each import, re-export and `require`. Comments and other strings are left alone. */
export function withSpecifiers(code: string, lang: Language, change: (specifier: string) => string): string {
  const edits: Edit[] = [];
  const found = (node: ESTree.Node | null | undefined): void => {
    if (node?.type === 'Literal' && typeof node.value === 'string')
      edits.push([node, JSON.stringify(change(node.value))]);
  };
  const bySource = (node: { source: ESTree.Node | null }): void => found(node.source);
  new Visitor({
    ImportDeclaration: bySource,
    ExportNamedDeclaration: bySource,
    ExportAllDeclaration: bySource,
    ImportExpression: bySource,
    TSImportType: bySource,
    TSExternalModuleReference: (node) => found(node.expression),
    CallExpression(node) {
      if (node.callee.type === 'Identifier' && node.callee.name === 'require') found(node.arguments[0]);
    },
  }).visit(parse(code, lang));
  return edited(code, edits);
}

/** The value of a literal, or of an array or object of literals. Any other identifier stands for its name. */
export function valueOfLiteral(node: ESTree.Node | null): unknown {
  switch (node?.type) {
    case 'Literal':
      return node.value;
    case 'Identifier':
      return node.name === 'Infinity' || node.name === 'NaN' ? Number(node.name) : node.name;
    case 'ArrayExpression':
      return node.elements.map(valueOfLiteral);
    case 'ObjectExpression':
      return Object.fromEntries(node.properties.map(valueOfLiteral) as [string, unknown][]);
    case 'Property':
      return [valueOfLiteral(node.key), valueOfLiteral(node.value)];
    case 'TSSatisfiesExpression':
      return valueOfLiteral(node.expression);
  }
  if (node?.type === 'UnaryExpression' && node.operator === '-') return -(valueOfLiteral(node.argument) as number);
  throw new Failure(`Expected a literal, but found ${node?.type}`);
}
