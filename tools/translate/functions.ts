// The statements of a function.
import type { ESTree } from '../lib/syntax.ts';
import { condition, type Expression, expression, primary, SAME_IN_LIBM, type Scope } from './expressions.ts';
import type { FunctionNode } from './source.ts';
import { declarator, type Signature, type Type, typeOf } from './types.ts';

/** C's own words, and the names of math.h that a local one would hide or that are macros there. */
const RESERVED = new Set([
  ...`auto bool char double extern float goto inline int long register restrict short signed sizeof static struct typedef
    union unsigned volatile fabs fmod HUGE DOMAIN OVERFLOW UNDERFLOW SING`.split(/\s+/),
  ...SAME_IN_LIBM,
]);

export const localName = (name: string): string => (RESERVED.has(name) ? `${name}_` : name);

/** A scope with names of its own. */
class Block implements Scope {
  readonly source: Scope['source'];
  readonly adapt: Scope['adapt'];
  readonly #locals = new Map<string, Expression>();
  readonly used = new Set<string>();

  constructor(private readonly outer: Scope) {
    this.source = outer.source;
    this.adapt = outer.adapt;
  }

  /** Gives its declarator. */
  declare(name: string, type: Type): string {
    this.#locals.set(name, primary(localName(name), type));
    return declarator(type, localName(name));
  }

  lookUp(node: ESTree.IdentifierReference): Expression {
    this.used.add(node.name);
    return this.#locals.get(node.name) ?? this.outer.lookUp(node);
  }
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function variables({ kind, declarations }: ESTree.VariableDeclaration, block: Block): string[] {
  const define = (name: string, value: Expression): string => {
    const qualifier = kind === 'const' && typeof value.type === 'string' ? 'const ' : '';
    return `${qualifier}${block.declare(name, value.type)} = ${value.text};`;
  };
  return declarations.flatMap(({ id, init }) => {
    if (id.type === 'Identifier' && init) return define(id.name, expression(init, block));
    if (id.type === 'Identifier' && id.typeAnnotation)
      return `${block.declare(id.name, typeOf(id.typeAnnotation, block.source))} = 0;`;
    if (id.type !== 'ObjectPattern' || !init) throw block.source.refusal(id);
    return id.properties.map((field) => {
      if (field.type !== 'Property' || field.value.type !== 'Identifier') throw block.source.refusal(field);
      const read = { ...field, type: 'MemberExpression', object: init, property: field.key } as ESTree.Node;
      return define(field.value.name, expression(read, block));
    });
  });
}

/** Each statement in a list gives its lines. They share a scope. */
function statements(node: ESTree.Node, outer: Scope): string[] {
  const block = new Block(outer);
  return (node.type === 'BlockStatement' ? node.body : [node]).flatMap((inner) => statement(inner, block));
}

function statement(node: ESTree.Node, block: Block): string[] {
  const braced = (head: string, body: ESTree.Node, scope: Scope = block, foot: string = '}'): string[] => [
    `${head}{`,
    ...indented(statements(body, scope)),
    foot,
  ];
  switch (node.type) {
    case 'VariableDeclaration':
      return variables(node, block);
    case 'ExpressionStatement':
      return [`${expression(node.expression, block).text};`];
    case 'ReturnStatement':
      return returned(node.argument, block);
    case 'BreakStatement':
    case 'ContinueStatement':
      if (node.label) break;
      return [node.type === 'BreakStatement' ? 'break;' : 'continue;'];
    case 'BlockStatement':
      return braced('', node);
    case 'IfStatement': {
      const first = braced(`if (${condition(node.test, block)}) `, node.consequent);
      return node.alternate ? [...first.slice(0, -1), ...braced('} else ', node.alternate)] : first;
    }
    case 'WhileStatement':
      return braced(`while (${condition(node.test, block)}) `, node.body);
    case 'DoWhileStatement':
      return braced('do ', node.body, block, `} while (${condition(node.test, block)});`);
    case 'ForStatement': {
      // Its variables come before it, as C cannot declare two types there.
      const inner = new Block(block);
      const { init, test, update } = node;
      const start =
        init?.type === 'VariableDeclaration'
          ? variables(init, inner)
          : init
            ? [`${expression(init, inner).text};`]
            : [];
      const head = `for (; ${test ? condition(test, inner) : ''}; ${update ? expression(update, inner).text : ''}) `;
      const loop = braced(head, node.body, inner);
      return start.length > 0 ? ['{', ...indented([...start, ...loop]), '}'] : loop;
    }
  }
  throw block.source.refusal(node);
}

function returned(node: ESTree.Node | null, scope: Scope): string[] {
  if (!node) return ['return;'];
  const { text, type } = expression(node, scope);
  return type === 'void' ? [`${text};`, 'return;'] : [`return ${text};`];
}

export function headOf(name: string, { parameters, result }: Signature): string {
  const list = parameters.map((parameter) => declarator(parameter.type, localName(parameter.name)));
  return `${result} ${name}(${list.join(', ') || 'void'})`;
}

/** The body of a function, in its braces. */
export function bodyOf(node: FunctionNode, { parameters }: Signature, outer: Scope): string {
  const block = new Block(outer);
  for (const { name, type } of parameters) block.declare(name, type);
  const body = node.body as ESTree.Node;
  const lines = body.type === 'BlockStatement' ? statements(body, block) : returned(body, block);
  const unused = parameters.filter(({ name }) => !block.used.has(name)).map(({ name }) => `(void)${localName(name)};`);
  return ['{', ...indented([...unused, ...lines]), '}'].join('\n');
}
