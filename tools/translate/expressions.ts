// Expressions. Every number is a double, and where C's meaning is not JavaScript's, a function of javascript.h is called.
import type { ESTree } from '../lib/syntax.ts';
import type { Source } from './source.ts';
import { isSignature, literal, type Signature, type Type } from './types.ts';

export interface Expression {
  text: string;
  type: Type;
  /** How tightly it binds. The orders of C and of JavaScript agree. */
  rank: number;
}

/** What an expression may name. */
export interface Scope {
  source: Source;
  lookUp(node: ESTree.IdentifierReference): Expression;
  /** A function as an argument. In JavaScript it may take fewer parameters than are passed. */
  adapt(given: Expression, wanted: Signature): string;
}

const [SEQUENCE, ASSIGNMENT, CONDITIONAL, OR, AND, COMPARISON, SUM, PRODUCT, UNARY, PRIMARY] = Array(10).keys();

const OPERATORS: Readonly<Record<string, [text: string, rank: number]>> = {
  ...Object.fromEntries(['<', '<=', '>', '>='].map((text) => [text, [text, COMPARISON]])),
  '===': ['==', COMPARISON],
  '!==': ['!=', COMPARISON],
  '+': ['+', SUM],
  '-': ['-', SUM],
  '*': ['*', PRODUCT],
  '/': ['/', PRODUCT],
};

const OPERATOR_CALLS: Readonly<Record<string, string>> = {
  '%': 'fmod',
  '**': 'js_pow',
  '&': 'js_and',
  '|': 'js_or',
  '<<': 'js_shift_left',
  '>>': 'js_shift_right',
};

export const SAME_IN_LIBM: readonly string[] =
  `acos acosh asin asinh atan atan2 atanh cbrt ceil cos cosh exp expm1 floor
  hypot log log10 log1p log2 sin sinh sqrt tan tanh trunc`.split(/\s+/);

const BUILT_IN: Readonly<Record<string, string>> = {
  ...Object.fromEntries(SAME_IN_LIBM.map((name) => [`Math.${name}`, name])),
  ...Object.fromEntries(['fround', 'max', 'min', 'pow', 'round', 'sign'].map((name) => [`Math.${name}`, `js_${name}`])),
  'Math.abs': 'fabs',
  'Number.isFinite': 'js_is_finite',
  'Number.isInteger': 'js_is_integer',
  'Number.isSafeInteger': 'js_is_safe_integer',
  'Number.isNaN': 'js_is_nan',
};

export const primary = (text: string, type: Type = 'double'): Expression => ({ text, type, rank: PRIMARY });

const atLeast = (rank: number, { text, rank: own }: Expression): string => (own < rank ? `(${text})` : text);

const constant = (value: number | boolean): Expression => {
  const text = literal(value);
  return { text, type: typeof value === 'number' ? 'double' : 'bool', rank: text.startsWith('-') ? UNARY : PRIMARY };
};

const call = (name: string, args: readonly Expression[], type: Type = 'double'): Expression =>
  primary(`${name}(${args.map((arg) => atLeast(ASSIGNMENT, arg)).join(', ')})`, type);

/** NaN is false in JavaScript, and true in C. */
const truthOf = (value: Expression): Expression =>
  value.type === 'bool' ? value : call('js_is_true', [value], 'bool');

const choice = (test: Expression, yes: Expression, no: Expression): Expression => ({
  text: `${atLeast(OR, truthOf(test))} ? ${atLeast(CONDITIONAL, yes)} : ${atLeast(CONDITIONAL, no)}`,
  type: yes.type,
  rank: CONDITIONAL,
});

/** Such as `Math.abs`, or nothing for any other expression. */
function globalName(node: ESTree.Node): string | undefined {
  if (node.type !== 'MemberExpression' || node.computed || node.object.type !== 'Identifier') return undefined;
  return /^(Math|Number)$/.test(node.object.name) ? `${node.object.name}.${node.property.name}` : undefined;
}

function binary(operator: string, left: Expression, right: Expression): Expression | undefined {
  if (operator in OPERATOR_CALLS) return call(OPERATOR_CALLS[operator], [left, right]);
  if (!(operator in OPERATORS)) return undefined;
  const [text, rank] = OPERATORS[operator];
  // Compilers warn of a comparison, or a negation, that is compared without brackets.
  const isBare = rank !== COMPARISON || left.type !== 'bool';
  const first = atLeast(isBare ? rank : PRIMARY, left);
  return { text: `${first} ${text} ${atLeast(rank + 1, right)}`, type: rank === COMPARISON ? 'bool' : 'double', rank };
}

function logical(operator: string, left: Expression, right: Expression): Expression {
  if (left.type === 'double' && right.type === 'double')
    return operator === '||' ? choice(left, left, right) : choice(left, right, left);
  const rank = operator === '||' ? OR : AND;
  const operand = (value: Expression): string => (value.rank === rank ? value.text : atLeast(COMPARISON, value));
  return { text: `${operand(truthOf(left))} ${operator} ${operand(truthOf(right))}`, type: 'bool', rank };
}

function member(node: ESTree.MemberExpression, scope: Scope, isTarget: boolean): Expression | undefined {
  const global = globalName(node)?.split('.');
  if (global) return constant(Reflect.get(global[0] === 'Math' ? Math : Number, global[1]));
  const object = expression(node.object, scope);
  if (node.computed) {
    const args = [object, expression(node.property, scope)];
    return isTarget ? primary(`(*${call('js_place', args).text})`) : call('js_element', args);
  }
  const { name } = node.property;
  if (object.type === 'array_t' && name === 'length') return primary(`${object.text}.length`);
  if (typeof object.type === 'object' && 'fields' in object.type)
    return primary(`${object.text}.${name}`, object.type.fields[name]);
}

function invocation(node: ESTree.CallExpression, scope: Scope): Expression | undefined {
  const args = node.arguments.map((arg) => expression(arg, scope));
  const global = globalName(node.callee);
  if (global) {
    const name = BUILT_IN[global];
    if (/^Math\.(min|max|hypot)$/.test(global)) return args.reduce((a, b) => call(name, [a, b]));
    return name ? call(name, args, global.startsWith('Number') ? 'bool' : 'double') : undefined;
  }
  const { text, type } = expression(node.callee, scope);
  if (!isSignature(type)) return undefined;
  const passed = args.map((arg, i) => {
    const wanted = type.parameters[i].type;
    return isSignature(wanted) ? primary(scope.adapt(arg, wanted)) : arg;
  });
  return call(text, passed, type.result);
}

function translated(node: ESTree.Node, scope: Scope): Expression | undefined {
  const of = (inner: ESTree.Node): Expression => expression(inner, scope);
  const target = (inner: ESTree.Node): Expression =>
    (inner.type === 'MemberExpression' && member(inner, scope, true)) || of(inner);
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'number' || typeof node.value === 'boolean' ? constant(node.value) : undefined;
    case 'Identifier':
      if (node.name === 'NaN' || node.name === 'Infinity') return constant(Number(node.name));
      return scope.lookUp(node as ESTree.IdentifierReference);
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
      return of(node.expression);
    case 'MemberExpression':
      return member(node, scope, false);
    case 'CallExpression':
      return invocation(node, scope);
    case 'UnaryExpression':
      if (node.operator === '!')
        return { text: `!${atLeast(UNARY, truthOf(of(node.argument)))}`, type: 'bool', rank: UNARY };
      if (node.operator !== '-' && node.operator !== '+') return undefined;
      return {
        text: (node.operator === '-' ? '-' : '(double)') + atLeast(PRIMARY, of(node.argument)),
        type: 'double',
        rank: UNARY,
      };
    case 'UpdateExpression': {
      const { text } = target(node.argument);
      return { text: node.prefix ? node.operator + text : text + node.operator, type: 'double', rank: UNARY };
    }
    case 'BinaryExpression':
      return binary(node.operator, of(node.left), of(node.right));
    case 'LogicalExpression':
      return node.operator === '??' ? undefined : logical(node.operator, of(node.left), of(node.right));
    case 'ConditionalExpression':
      return choice(of(node.test), of(node.consequent), of(node.alternate));
    case 'AssignmentExpression': {
      const [left, right] = [target(node.left), of(node.right)];
      const isSame = /^[-+*/]?=$/.test(node.operator);
      const value = isSame ? right : binary(node.operator.slice(0, -1), left, right);
      if (!value) return undefined;
      const text = `${left.text} ${isSame ? node.operator : '='} ${atLeast(ASSIGNMENT, value)}`;
      return { text, type: left.type, rank: ASSIGNMENT };
    }
    case 'SequenceExpression': {
      const parts = node.expressions.map(of);
      return { text: parts.map(({ text }) => text).join(', '), type: parts[parts.length - 1].type, rank: SEQUENCE };
    }
  }
}

export function expression(node: ESTree.Node, scope: Scope): Expression {
  const result = translated(node, scope);
  if (!result) throw scope.source.refusal(node);
  return result;
}

export const condition = (node: ESTree.Node, scope: Scope): string => truthOf(expression(node, scope)).text;
