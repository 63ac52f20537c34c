// What to tell someone who writes a formula as in mathematics, Python, R or Excel.

const POWER = 'use ** for a power';
const AND = 'use && between tests';
const OR = 'use || between tests';
const SUBSCRIPT = 'a formula has no subscripts or lists, so put the array in the scope';
const QUOTE = 'a formula has no strings';
const CHOICE = 'write test ? a : b';

/** For a token that cannot stand where it does. */
export const FOR_TOKEN: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['^', POWER],
  ['&', AND],
  ['and', AND],
  ['|', OR],
  ['or', OR],
  ['~', 'use ! to negate a test'],
  ['=', 'use == to compare, and end each step with ;'],
  ['<>', 'use !='],
  ['//', 'a formula has no comments; use floor(a / b) for a whole quotient'],
  ['/*', 'a formula has no comments'],
  ['--', 'put a space between the signs'],
  ['++', 'put a space between the signs'],
  ['??', 'a missing value is NaN, so write isNaN(a) ? b : a'],
  ['@', 'use linalg/matmul for a matrix product'],
  ['[', SUBSCRIPT],
  ['"', QUOTE],
  ["'", QUOTE],
  ['if', CHOICE],
]);

/** For a name that is followed by an operand. */
export const FOR_KEYWORD: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['not', 'use ! to negate a test'],
  ['return', 'the last expression is the result'],
  ...['const', 'let', 'var'].map((word) => [word, 'a step is written name = expression;'] as const),
]);

/** Our names for other libraries' functions and constants, by their names in lower case. */
const OURS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map(
  Object.entries({
    all: 'every',
    arccos: 'acos',
    arcsin: 'asin',
    arctan: 'atan',
    arctan2: 'atan2',
    average: 'mean',
    cdf: 'normal.cdf',
    clip: 'clamp',
    dnorm: 'normal.pdf',
    e: 'Math.E',
    if: 'where',
    ifelse: 'where',
    inf: 'Infinity',
    lgamma: 'gammaln',
    maximum: 'max',
    minimum: 'min',
    nanstd: 'nanstdev',
    nanvar: 'nanvariance',
    ndtr: 'normal.cdf',
    ndtri: 'normal.quantile',
    pdf: 'normal.pdf',
    pi: 'Math.PI',
    pnorm: 'normal.cdf',
    power: 'pow',
    ppf: 'normal.quantile',
    qnorm: 'normal.quantile',
    sd: 'stdev',
    sigmoid: 'expit',
    std: 'stdev',
    var: 'variance',
  }),
);

/** A suggestion among the `known` names, or among ours for another library's. */
export function suggestionFor(name: string, known: Iterable<string>): string | undefined {
  const plain = name.replace(/^.*\./, '').toLowerCase();
  const found = [...known].find((other) => other.toLowerCase() === plain) ?? OURS.get(plain);
  return found && found !== name ? `did you mean ${found}?` : undefined;
}
