import { errorAt, type Source } from './source.js';

export interface Token {
  readonly kind: 'number' | 'name' | 'symbol' | 'end';
  readonly text: string;
  readonly position: number;
}

const DIGITS = String.raw`\d+(?:_\d+)*`;
const NUMBER = String.raw`0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+|(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:[eE][+-]?${DIGITS})?`;
const WORD = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const SYMBOL = String.raw`[=!]==?|[<>]=|\*\*|&&|\|\||\+\+|--|//|/\*|<<|>>|<>|=>|\?\?|[^]`;

/** Made on first use, so that an engine without Unicode classes can still load the library. */
let pattern: RegExp | undefined;

export function tokensOf(source: Source): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  pattern ??= new RegExp(String.raw`\s*(?:(${NUMBER})|(${WORD}(?:\.${WORD})*)|(${SYMBOL})|$)`, 'uy');
  for (pattern.lastIndex = 0; ; ) {
    const [, number, name, symbol] = pattern.exec(text) as RegExpExecArray;
    const own = number ?? name ?? symbol ?? '';
    const position = pattern.lastIndex - own.length;
    tokens.push({ kind: number ? 'number' : name ? 'name' : symbol ? 'symbol' : 'end', text: own, position });
    if (!own) return tokens;
    // JavaScript reads some of these as octal.
    if (number && /^0[\d_]/.test(number))
      throw errorAt(SyntaxError, source, position, `the number ${number} starts with a 0`, 'leave that out');
  }
}
