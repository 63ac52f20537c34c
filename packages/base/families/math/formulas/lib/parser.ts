// Reads a formula's text into a graph, by precedence climbing.
import { FOR_KEYWORD, FOR_TOKEN, suggestionFor } from './advice.js';
import type { Graph, Node } from './graph.js';
import { errorAt, type Source } from './source.js';
import { type Token, tokensOf } from './tokens.js';

const MAX_LENGTH = 50_000;
const MAX_NESTING = 200;
/** Each may be a pass over the data that computes all the steps before it again. */
const MAX_REDUCTIONS = 500;

const STATISTICS = ['sum', 'mean', 'variance', 'stdev', 'min', 'max'];
export const REDUCTIONS: readonly string[] = /* @__PURE__ */ STATISTICS.flatMap((name) => [name, `nan${name}`]).concat(
  'any',
  'every',
);

const EQUALITY = 3;
const ORDER = 4;

/** The precedence and the function of each binary operator but `**`. */
const BINARY: ReadonlyMap<string, readonly [number, string]> = /* @__PURE__ */ new Map([
  ['||', [1, '||']],
  ['&&', [2, '&&']],
  ['==', [EQUALITY, 'equal']],
  ['===', [EQUALITY, 'equal']],
  ['!=', [EQUALITY, 'notEqual']],
  ['!==', [EQUALITY, 'notEqual']],
  ['<', [ORDER, 'less']],
  ['<=', [ORDER, 'lessEqual']],
  ['>', [ORDER, 'greater']],
  ['>=', [ORDER, 'greaterEqual']],
  ['+', [5, 'add']],
  ['-', [5, 'subtract']],
  ['*', [6, 'multiply']],
  ['/', [6, 'divide']],
  ['%', [6, '%']],
]);

const LITERALS: ReadonlyMap<string, number | boolean> = /* @__PURE__ */ new Map<string, number | boolean>([
  ['true', true],
  ['false', false],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ...(['E', 'LN10', 'LN2', 'LOG10E', 'LOG2E', 'PI', 'SQRT1_2', 'SQRT2'] as const).map(
    (name) => [`Math.${name}`, Math[name]] as const,
  ),
]);

/** Math's names, where ours differ. */
const ALIASES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['log', 'ln'],
  ['sign', 'signum'],
]);

/** As in Math, these take any number of arguments. */
const VARIADIC = ['min', 'max', 'hypot'];

const shown = ({ kind, text }: Token): string => (kind === 'end' ? 'end' : `'${text.slice(0, 40)}'`);

class Parser {
  private readonly tokens: Token[];
  private index = 0;
  private nesting = 0;
  private reductions = 0;

  /** `steps` has the names that are bound so far. A template is the library's own text, and has further `folds`. */
  constructor(
    private readonly source: Source,
    private readonly graph: Graph,
    private readonly steps: Map<string, Node>,
    private readonly folds?: readonly string[],
  ) {
    this.tokens = tokensOf(source);
  }

  formula(): Node {
    while (this.peek().kind === 'name' && this.peek(1).text === '=') {
      const name = this.next();
      if (LITERALS.has(name.text) || name.text.includes('.'))
        throw this.error(name, `${shown(name)} cannot name a step`);
      this.next();
      this.steps.set(name.text, this.expression());
      const isClosed = this.accept(';');
      if (this.peek().kind === 'end')
        throw this.error(
          this.peek(),
          'the formula ends with a step',
          'end it with an expression, or use == to compare',
        );
      if (!isClosed) throw this.unexpected();
    }
    const root = this.expression();
    this.accept(';');
    if (this.peek().kind !== 'end') throw this.unexpected();
    return root;
  }

  private peek(ahead = 0): Token {
    return this.tokens[this.index + ahead];
  }

  private next(): Token {
    return this.tokens[this.index++];
  }

  private accept(text: string): boolean {
    const found = this.peek().text === text;
    if (found) this.index++;
    return found;
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`a '${text}' is missing`);
  }

  /** The graph, ready to make the nodes of a token. Those of a template keep the position of the term that it defines. */
  private at(token: Token): Graph {
    if (!this.folds) this.graph.position = token.position;
    return this.graph;
  }

  private error(token: Token, cause: string, advice?: string, Kind: new (text: string) => Error = SyntaxError): Error {
    return errorAt(Kind, this.source, token.position, cause, advice);
  }

  private unexpected(otherwise?: string): Error {
    const token = this.peek();
    const before = this.tokens[this.index - 1];
    const endsOperand = before && (before.kind !== 'symbol' || before.text === ')');
    const startsOperand = token.kind === 'name' || token.kind === 'number' || token.text === '(';
    const product = FOR_KEYWORD.get(before?.text) ?? 'an operator is missing, such as * for a product';
    const advice = FOR_TOKEN.get(token.text) ?? (endsOperand && startsOperand ? product : otherwise);
    return this.error(token, `unexpected ${shown(token)}`, advice);
  }

  private nested(read: () => Node): Node {
    if (this.nesting++ > MAX_NESTING)
      throw this.error(this.peek(), `the nesting is more than ${MAX_NESTING} deep`, 'name some parts as steps');
    const node = read();
    this.nesting--;
    return node;
  }

  private expression(): Node {
    return this.nested(() => {
      const test = this.binary(1);
      const token = this.peek();
      if (!this.accept('?')) return test;
      const ifTrue = this.expression();
      this.expect(':');
      const ifFalse = this.expression();
      return this.at(token).call('where', test, ifTrue, ifFalse);
    });
  }

  private binary(lowest: number): Node {
    let left = this.unary();
    for (let previous = 0; ; ) {
      const token = this.peek();
      const [precedence, name] = BINARY.get(token.text) ?? [0, ''];
      if (precedence < lowest) return left;
      if (precedence === previous && (precedence === EQUALITY || precedence === ORDER))
        throw this.error(token, 'comparisons cannot be chained', 'write a < b && b < c');
      previous = precedence;
      this.next();
      const right = this.binary(precedence + 1);
      const graph = this.at(token);
      // As in JavaScript, these two give one of their operands.
      if (name === '&&') left = graph.call('where', left, right, left);
      else if (name === '||') left = graph.call('where', left, left, right);
      else left = graph.call(name, left, right);
    }
  }

  private unary(): Node {
    const token = this.peek();
    if (this.accept('-') || this.accept('+') || this.accept('!')) {
      const x = this.nested(() => this.unary());
      const graph = this.at(token);
      return token.text === '!'
        ? graph.call('not', x)
        : graph.call('multiply', x, graph.constant(token.text === '-' ? -1 : 1));
    }
    const base = this.primary();
    const power = this.peek();
    if (!this.accept('**')) return base;
    const exponent = this.nested(() => this.unary());
    return this.at(power).call('pow', base, exponent);
  }

  private primary(): Node {
    if (this.accept('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    const token = this.peek();
    const { kind, text } = token;
    if (kind !== 'number' && kind !== 'name') throw this.unexpected('an operand is missing');
    this.next();
    if (kind === 'number') return this.at(token).constant(Number(text.replaceAll('_', '')));
    if (this.accept('(')) return this.call(token);
    const literal = LITERALS.get(text);
    if (literal !== undefined) return this.at(token).constant(literal);
    if (text.includes('.')) {
      const advice = suggestionFor(text, []) ?? "a name finds only the scope's own keys";
      throw this.error(token, `unknown name ${shown(token)}`, advice, TypeError);
    }
    return this.steps.get(text) ?? this.at(token).add('variable', text);
  }

  private call(token: Token): Node {
    const written = token.text.replace(/^Math\./, '');
    const { operations } = this.graph;
    // Only a template can call a function whose name starts with #.
    const name = this.folds && operations.has(`#${written}`) ? `#${written}` : (ALIASES.get(written) ?? written);
    const { arity = 0, defaults = [] } = operations.get(name) ?? {};
    const reduces = REDUCTIONS.includes(name) || this.folds?.includes(name);
    if (!arity && !reduces) {
      const advice = suggestionFor(written, [...operations.keys(), ...ALIASES.keys(), ...REDUCTIONS]);
      throw this.error(token, `unknown function ${shown(token)}`, advice ?? 'a product needs its *', TypeError);
    }
    const args: Node[] = [];
    while (!this.accept(')')) {
      args.push(this.expression());
      if (!this.accept(',') && this.peek().text !== ')') throw this.unexpected("a ')' is missing");
    }
    const graph = this.at(token);
    const least = arity - defaults.length;
    if (arity > 0 && args.length >= least && args.length <= arity)
      return graph.call(name, ...args, ...defaults.slice(args.length - least).map((value) => graph.constant(value)));
    if (args.length > 2 && VARIADIC.includes(name)) return args.reduce((a, b) => graph.call(name, a, b));
    if (args.length === 1 && reduces) {
      if (++this.reductions > MAX_REDUCTIONS)
        throw this.error(token, `there are more than ${MAX_REDUCTIONS} reductions`);
      return graph.reduce(name, args[0]);
    }
    const counts = least < arity ? `${least} to ${arity}` : arity || 1;
    const wanted = VARIADIC.includes(name) ? `${reduces ? 1 : 2} or more` : counts;
    const cause = `${written} takes ${wanted} argument${wanted === 1 ? '' : 's'}, but has ${args.length},`;
    const advice = reduces && args.length > 1 ? 'give dims among the options' : undefined;
    throw this.error(token, cause, advice, TypeError);
  }
}

/** Reads the graph's own text, and gives the node of its result. */
export function parse(graph: Graph): Node {
  const { source } = graph;
  if (source.text.length > MAX_LENGTH)
    throw errorAt(SyntaxError, source, MAX_LENGTH, `the text goes beyond ${MAX_LENGTH} characters`);
  return new Parser(source, graph, new Map()).formula();
}

/** Adds the terms of one of the library's own formulas, with nodes for its names. `folds` are further reductions. */
export function expand(graph: Graph, text: string, names: Record<string, Node>, folds: readonly string[] = []): Node {
  return new Parser({ routine: graph.source.routine, text }, graph, new Map(Object.entries(names)), folds).formula();
}
