// The compiler's reading of a formula's text: just enough to tell a number from an array, and either from a boolean.
import type { DTypeOfInput } from '@numlet/base-operands';

type Blank = ' ' | '\n' | '\t' | '\r';
type Arithmetic = '+' | '-' | '*' | '/' | '%';
type Stop = Blank | Arithmetic | '<' | '>' | '=' | '!' | '&' | '|' | '?' | ':' | ',' | ';' | '(' | ')';
type Statistic = 'sum' | 'mean' | 'variance' | 'stdev' | 'min' | 'max';
type Literal = `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | '.' | 'Math.'}${string}` | 'NaN' | 'Infinity';
type Single = number | boolean | bigint;

/** A term: whether it is a `number` or a `boolean`, and which of `scalar`, `lanes`, `elements` and `unknown` its parts are. */
type Term = [sort: string, extent: string];

/**
 * What is known inside a pair of parentheses: the function or step that they belong to, the extents so far, the sorts of
 * the finished branches of `? :` and of the finished operands of `&&` and `||`, and the state of the operand at hand.
 */
type Frame = [owner: string, extent: string, branches: string, operands: string, current: string];
type Open<Owner extends string> = [Owner, 'scalar', never, never, 'none'];

type Trim<Text> = Text extends `${Blank}${infer Rest}` ? Trim<Rest> : Text;

type Word<Text, Start extends string = ''> = Text extends `${infer C}${infer Rest}`
  ? C extends Stop
    ? [Start, Trim<Text>]
    : Word<Rest, `${Start}${C}`>
  : [Start, ''];

type OfValue<V> = unknown extends V
  ? ['number', 'unknown']
  : [
      [V] extends [boolean | readonly boolean[]]
        ? 'boolean'
        : [V] extends [Single]
          ? 'number'
          : [DTypeOfInput<V>] extends ['bool']
            ? 'boolean'
            : 'number',
      [V] extends [Single] ? 'scalar' : [Extract<V, Single>] extends [never] ? 'elements' : 'unknown',
    ];

type ValueOf<Name, Steps, Scope> = Name extends Literal | 'true' | 'false' | keyof Steps
  ? never
  : Name extends keyof Scope
    ? Scope[Name]
    : unknown;

type OfName<Name, Steps, Scope> = Name extends Literal
  ? ['number', 'scalar']
  : Name extends 'true' | 'false'
    ? ['boolean', 'scalar']
    : Name extends keyof Steps
      ? Extract<Steps[Name], Term>
      : OfValue<ValueOf<Name, Steps, Scope>>;

type SortOf<F extends Frame> = 'number' extends F[2] | F[3] | F[4] ? 'number' : 'boolean';
type Reduced<Extent> = Extent extends 'elements' ? 'lanes' : Extent;

type Closed<F extends Frame, Test> = F[0] extends ''
  ? [SortOf<F>, F[1]]
  : F[0] extends 'any' | 'every'
    ? ['boolean', Reduced<F[1]>]
    : F[0] extends Statistic | `${'nan' | 'Math.'}${Statistic}`
      ? ['number', Reduced<F[1]>]
      : [F[0] extends Test ? 'boolean' : 'number', F[1]];

type WithTerm<F extends Frame, T extends Term> = [
  F[0],
  F[1] | T[1],
  F[2],
  F[3],
  F[4] extends 'none' ? T[0] : F[4] extends 'not' ? 'boolean' : F[4],
];

type Condition<F extends Frame, Owner extends string = F[0]> = [Owner, F[1], F[2], never, 'none'];
type Branch<F extends Frame, Owner extends string = F[0]> = [Owner, F[1], F[2] | F[3] | F[4], never, 'none'];
type Current<F extends Frame, State extends string> = [F[0], F[1], F[2], F[3], State];

/** The first argument of `where` is a condition, and `min` and `max` of two are no reductions. */
type WithComma<F extends Frame> = F[0] extends 'where'
  ? Condition<[F[0], F[1], never, never, F[4]], ''>
  : Branch<F, F[0] extends `${'' | 'Math.'}${'min' | 'max'}` ? 'hypot' : F[0]>;

type WithSymbol<F extends Frame, C> = C extends Blank
  ? F
  : C extends Arithmetic
    ? Current<F, F[4] extends 'test' | 'not' ? F[4] : 'number'>
    : C extends '!'
      ? Current<F, F[4] extends 'none' ? 'not' : F[4]>
      : C extends '<' | '>' | '='
        ? Current<F, 'test'>
        : C extends '&' | '|'
          ? [F[0], F[1], F[2], F[3] | F[4], 'none']
          : C extends '?'
            ? Condition<F>
            : C extends ':'
              ? Branch<F>
              : WithComma<F>;

/** Goes through the text with the frame at hand and those around it. It gives the result's term, and the operands met. */
type Scan<Text, Scope, Test, Steps, F extends Frame, Outer, Met> = Text extends `${infer C}${infer Rest}`
  ? C extends '('
    ? Scan<Rest, Scope, Test, Steps, Open<''>, [F, Outer], Met>
    : C extends ')'
      ? Outer extends [infer G extends Frame, infer Beyond]
        ? Scan<Rest, Scope, Test, Steps, WithTerm<G, Closed<F, Test>>, Beyond, Met>
        : ['number', 'unknown', unknown]
      : C extends ';'
        ? F[0] extends ''
          ? [SortOf<F>, F[1], Met]
          : Scan<Rest, Scope, Test, Omit<Steps, F[0]> & Record<F[0], [SortOf<F>, F[1]]>, Open<''>, Outer, Met>
        : C extends Stop
          ? Scan<Trim<Rest>, Scope, Test, Steps, WithSymbol<F, C>, Outer, Met>
          : Word<Text> extends [infer Name extends string, infer After]
            ? After extends `(${infer Inside}`
              ? Scan<Inside, Scope, Test, Steps, Open<Name>, [F, Outer], Met>
              : (After extends `==${string}` ? '' : After) extends `=${infer Definition}`
                ? Scan<Definition, Scope, Test, Steps, Open<Name>, Outer, Met>
                : Scan<
                    After,
                    Scope,
                    Test,
                    Steps,
                    WithTerm<F, OfName<Name, Steps, Scope>>,
                    Outer,
                    Met | ValueOf<Name, Steps, Scope>
                  >
            : never
  : [SortOf<F>, F[1], Met];

/** Whether a text has under 500 characters, which is well within the compiler's limit on recursion. */
type IsShort<Text, Tens extends 0[] = []> = Tens['length'] extends 50
  ? false
  : Text extends `${infer _0}${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${infer _6}${infer _7}${infer _8}${infer _9}${infer Rest}`
    ? IsShort<Rest, [0, ...Tens]>
    : true;

/** The sort and the extents of a formula's result, and the types of its operands. `Test` names the functions that give booleans. */
export type Reading<Text, Scope, Test> =
  Record<never, never> extends Record<Text & string, 1>
    ? ['number', 'unknown', unknown]
    : IsShort<Text> extends true
      ? Scan<Text, Scope, Test, unknown, Open<''>, [], never>
      : ['number', 'unknown', unknown];
