// The few types that translated code has, and how C spells them and their values.
import type { ESTree } from '../lib/syntax.ts';
import { type FunctionNode, isFunction, type Source } from './source.ts';

export interface Signature {
  parameters: { name: string; type: Type }[];
  result: Type;
}

export interface RecordType {
  fields: Record<string, Type>;
}

/** `array_t` is a pointer to doubles, with their count. */
export type Type = 'double' | 'bool' | 'void' | 'array_t' | Signature | RecordType;

export const isSignature = (type: Type): type is Signature => typeof type === 'object' && 'result' in type;

const KEYWORDS: Readonly<Record<string, Type>> = {
  TSNumberKeyword: 'double',
  TSBooleanKeyword: 'bool',
  TSVoidKeyword: 'void',
  TSArrayType: 'array_t',
};

export function typeOf(node: ESTree.Node, source: Source): Type {
  if (node.type in KEYWORDS) return KEYWORDS[node.type];
  if (node.type === 'TSTypeAnnotation' || node.type === 'TSTypeOperator') return typeOf(node.typeAnnotation, source);
  if (node.type === 'TSFunctionType' || isFunction(node)) return signatureOf(node, source);
  const reference = node.type === 'TSTypeReference' ? node.typeName : node.type === 'TSTypeQuery' && node.exprName;
  const name = reference && reference.type === 'Identifier' ? reference.name : '';
  if (name === 'Float64Array') return 'array_t';
  const declared = source.find(name);
  if (!declared) throw source.refusal(node, 'this type');
  return typeOf(declared.node, declared.source);
}

export function signatureOf(node: FunctionNode | ESTree.TSFunctionType, source: Source): Signature {
  const parameters = node.params.map((parameter) => {
    if (parameter.type !== 'Identifier' || !parameter.typeAnnotation || parameter.optional)
      throw source.refusal(parameter, 'a parameter that is not a name with a type');
    return { name: parameter.name, type: typeOf(parameter.typeAnnotation, source) };
  });
  if (!node.returnType) throw source.refusal(node, 'a function with no result type');
  return { parameters, result: typeOf(node.returnType, source) };
}

/** Such as `double x`, or a pointer to a function. */
export function declarator(type: Type, name: string): string {
  if (!isSignature(type)) return `${type} ${name}`.trimEnd();
  return `${type.result} (*${name})(${type.parameters.map((one) => declarator(one.type, '')).join(', ')})`;
}

/** A number or a boolean. JavaScript prints the shortest digits that give the same double, in C too. */
export function literal(value: number | boolean): string {
  if (typeof value === 'boolean') return String(value);
  if (Number.isNaN(value)) return 'NAN';
  if (!Number.isFinite(value)) return value > 0 ? 'INFINITY' : '-INFINITY';
  if (Object.is(value, -0)) return '-0.0';
  return String(value).replace(/^-?\d+$/, '$&.0');
}

export const snakeCase = (name: string): string =>
  /^[A-Z\d_]+$/.test(name) ? name : name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`).replaceAll('-', '_');
