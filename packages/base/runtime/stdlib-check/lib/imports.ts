// The places at which a file names a package of stdlib's.
import { type Token, tokensOf } from './tokens.js';
import { type Use, Uses } from './uses.js';

export interface Import {
  specifier: string;
  /** Where it starts in the text, after its quote. */
  start: number;
  /** `computed` is only the start of a specifier. A `mention` is no import, but should change with one, as a mock's does. */
  kind: 'literal' | 'computed' | 'mention';
  uses: Use[];
}

/** The methods that take a specifier. */
const MENTIONS = /^(resolve|require|mock|doMock|unmock|requireActual|importActual)$/;

/** What may stand between `import` and its braces or `from`. */
const CLAUSE_PART = /^[*,\w$\P{ASCII}]/u;

/** Reads the clause of an `import` or an `export` that ends at `from`, and says whether there is one. */
function readClause(uses: Uses, from: number): boolean {
  const open = uses.code(from - 1) === '}' ? uses.partner(from - 1, -1) : from;
  let keyword = open - 1;
  for (; !/^(im|ex)port$/.test(uses.code(keyword)); keyword--) if (!CLAUSE_PART.test(uses.code(keyword))) return false;
  const take = (local: number, chain: string[]): void => {
    if (uses.code(keyword) === 'import') uses.bind(local, chain, true);
    else uses.found.push({ chain, isValue: true, isCertain: true });
  };
  // A name for the whole comes before a comma or `from`.
  for (let at = keyword + 1; at < open; at++) if (at + 1 === from || uses.code(at + 1) === ',') take(at, []);
  for (const item of open < from ? uses.items(open) : []) {
    const name = uses.code(item) === 'type' && !['as', ',', '}'].includes(uses.code(item + 1)) ? item + 1 : item;
    take(uses.code(name + 1) === 'as' ? name + 2 : name, [uses.code(name)]);
  }
  return true;
}

/** Reads the call of `require` or `import` that has its specifier at `i`. */
function readCall(uses: Uses, i: number): void {
  let [first, last] = [i - 2, uses.code(i + 1) === ',' ? i + 2 : i + 1];
  if (uses.code(first - 1) === 'await') {
    first--;
    if (uses.code(first - 1) === '(' && uses.code(last + 1) === ')' && uses.code(last + 2) === '.')
      [first, last] = [first - 1, last + 1];
  } else if (uses.code(first) === 'import' && uses.code(last + 2) === 'then') {
    uses.found.push({ chain: [], isValue: true, isCertain: true });
    return;
  }
  uses.value(first, last, [], true);
}

function kindAt(uses: Uses, token: Token, i: number): Import['kind'] | undefined {
  const [before, callee] = [uses.code(i - 1), uses.code(i - 2)];
  if (before === 'import' || (before === 'from' && readClause(uses, i - 1))) return 'literal';
  if (before !== '(') return undefined;
  if (['.', '?.'].includes(uses.code(i - 3))) return MENTIONS.test(callee) ? 'mention' : undefined;
  if (callee !== 'require' && callee !== 'import') return undefined;
  if (token.kind === 'head' || ![')', ','].includes(uses.code(i + 1))) return 'computed';
  readCall(uses, i);
  return 'literal';
}

export function importsIn(source: string, hasJsx: boolean): Import[] {
  const tokens = tokensOf(source, hasJsx);
  return tokens.flatMap((token, i) => {
    if (!token.text.startsWith('@stdlib/')) return [];
    const uses = new Uses(tokens);
    const kind = kindAt(uses, token, i);
    return kind ? [{ specifier: token.text, start: token.start, kind, uses: uses.found }] : [];
  });
}
