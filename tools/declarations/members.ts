// Takes a routine's type apart into its signatures and properties, through the interfaces that its family shares.
// It works on syntax, as the compiler would also spell out every alias in them, which runs to megabytes.
import type { ESTree } from '../lib/syntax.ts';
import type { Declaration } from './module.ts';
import { isType } from './module.ts';
import { type Part, referenceIn, type Scope } from './scope.ts';

export type Signature =
  | ESTree.TSCallSignatureDeclaration
  | ESTree.TSConstructSignatureDeclaration
  | ESTree.TSFunctionType
  | ESTree.TSMethodSignature
  | ESTree.Function;

export interface Member extends Part<Signature | ESTree.TSPropertySignature> {
  /** `()` for a call and `new` for a construction. */
  name: string;
  isReadonly: boolean;
}

type Members = Member[] | undefined;

const joined = (lists: readonly Members[]): Members =>
  lists.includes(undefined) ? undefined : (lists.flat() as Member[]);

function memberOf(part: Part): Members {
  const { node, module } = part;
  const as = (name: string, isReadonly = true): Member[] => [{ ...(part as Member), name, isReadonly }];
  if (node.type === 'TSCallSignatureDeclaration' || node.type === 'TSFunctionType' || node.type === 'TSDeclareFunction')
    return as('()');
  if (node.type === 'TSConstructSignatureDeclaration') return as('new');
  if (node.type !== 'TSMethodSignature' && node.type !== 'TSPropertySignature') return undefined;
  if (node.computed || node.optional) return undefined;
  const name = module.code.slice(node.key.start, node.key.end);
  return as(name, node.type === 'TSPropertySignature' ? node.readonly : node.kind !== 'set');
}

/** The members of a declaration, given the type arguments of a reference to it. */
export function membersOfDeclared(scope: Scope, declared: Part<Declaration>, given: readonly Part[] = []): Members {
  const { node, module } = declared;
  if (node.type === 'VariableDeclaration') {
    const { typeAnnotation } = node.declarations[0].id as { typeAnnotation?: ESTree.TSTypeAnnotation };
    return typeAnnotation && membersOf(scope, { ...declared, node: typeAnnotation.typeAnnotation });
  }
  if (node.type !== 'TSInterfaceDeclaration' && node.type !== 'TSTypeAliasDeclaration') return memberOf(declared);
  const typeArguments = new Map<string, Part>();
  const within = (inner: ESTree.Node): Part => ({ node: inner, module, typeArguments });
  for (const [i, parameter] of (node.typeParameters?.params ?? []).entries())
    typeArguments.set(parameter.name.name, given[i] ?? within(parameter.default as ESTree.Node));
  if (node.type === 'TSTypeAliasDeclaration') return membersOf(scope, within(node.typeAnnotation));
  const own = joined(node.body.body.map((member) => memberOf(within(member))));
  const isInherited = ({ name }: Member): boolean => name === '()' || !own?.some((member) => member.name === name);
  return joined([own, ...node.extends.map((base) => membersOf(scope, within(base))?.filter(isInherited))]);
}

/** The members of a type, or nothing if only a compiler could tell them. */
export function membersOf(scope: Scope, part: Part): Members {
  const { node, module, typeArguments } = part;
  const within = (inner: ESTree.Node): Part => ({ ...part, node: inner });
  if (node.type === 'TSParenthesizedType') return membersOf(scope, within(node.typeAnnotation));
  if (node.type === 'TSIntersectionType') return joined(node.types.map((type) => membersOf(scope, within(type))));
  if (node.type === 'TSTypeLiteral') return joined(node.members.map((member) => memberOf(within(member))));
  const reference = referenceIn(node);
  const name = reference && scope.nameAt(module, reference);
  if (!name) return memberOf(part);
  const argument = typeArguments.get(name[1]);
  if (argument) return membersOf(scope, argument);
  const given = ((node as ESTree.TSTypeReference).typeArguments?.params ?? []).map(within);
  if (name[1] === 'Readonly') return membersOf(scope, given[0])?.map((member) => ({ ...member, isReadonly: true }));
  const declared = scope.declarationsOf(name).filter((one) => isType(one.node) !== (node.type === 'TSTypeQuery'));
  return declared.length > 0 ? joined(declared.map((one) => membersOfDeclared(scope, one, given))) : undefined;
}
