// Enough of the grammar of JavaScript, TypeScript and JSX to tell code from text. A faulty file still gives its tokens.

export interface Token {
  /** A `head` is what comes before the first substitution of a template. `other` is any other operand. */
  kind: 'word' | 'mark' | 'string' | 'head' | 'other';
  /** Of a string or a head, what is inside the quotes, as it is written. */
  text: string;
  /** Where that text starts. */
  start: number;
}

const BLANK = /\s+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|^\uFEFF?#!.*/y;
const WORD = /[#\w$\P{ASCII}](?:(?!\s)[\w$\P{ASCII}])*/uy;
const STRING = /'(?:[^'\\\r\n]|\\\r\n|\\[\s\S])*'|"(?:[^"\\\r\n]|\\\r\n|\\[\s\S])*"/y;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[\s\S]|\$(?!\{))*/y;
const PATTERN = /\/(?:[^/[\\\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\/\w*/y;
const MARK = /\.\.\.|\?\.(?!\d)|=>|[=!]==?|\+\+|--|<<|[\s\S]/y;

const TAG_START = /<(?:[A-Za-z_$][\w$.:-]*|(?=>))/y;
const TAG_PART = /[\w$:=-]+|"[^"]*"|'[^']*'/y;
const TAG_END = /<\/[^<>]*>/y;
const JSX_TEXT = /[^<>{}]+/y;

/** After these words comes an operand, so `/` starts a pattern and `<` an element. */
const OPERATORS = /^(await|case|default|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;

/** After the parentheses of these comes a statement. */
const HEADERS = /^(if|for|while|with)$/;

class Scanner {
  readonly tokens: Token[] = [];
  #at = 0;
  /** Where a `<` proved to start no element, so that nested failures are not tried again. */
  readonly #noElements = new Set<number>();

  constructor(
    private readonly source: string,
    private readonly hasJsx: boolean,
  ) {}

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const text = pattern.exec(this.source)?.[0];
    this.#at += text?.length ?? 0;
    return text;
  }

  #skip(text: string): boolean {
    const isNext = this.source.startsWith(text, this.#at);
    if (isNext) this.#at += text.length;
    return isNext;
  }

  /** Reads code to its end, or if it `isNested` to the brace that closes it. */
  code(isNested: boolean): void {
    const { tokens } = this;
    const headers: boolean[] = [];
    let wantsOperand = true;
    let depth = 0;
    while (this.#at < this.source.length) {
      if (this.#take(BLANK)) continue;
      const start = this.#at;
      const last = tokens.at(-1);
      const word = this.#take(WORD);
      if (word) {
        tokens.push({ kind: 'word', text: word, start });
        wantsOperand = OPERATORS.test(word) && last?.text !== '.';
      } else if (this.#literal(wantsOperand)) {
        wantsOperand = false;
      } else {
        const mark = this.#take(MARK) as string;
        tokens.push({ kind: 'mark', text: mark, start });
        if (mark === '{') depth++;
        if (mark === '}' && depth-- === 0 && isNested) return;
        if (mark === '(') headers.push(last?.kind === 'word' && HEADERS.test(last.text));
        // `++`, `--` and TypeScript's `!` may come before an operand or after it, and change nothing.
        if (mark === ')') wantsOperand = headers.pop() ?? false;
        else if (!['++', '--', '!'].includes(mark)) wantsOperand = mark !== ']';
      }
    }
  }

  /** Reads a string, a template, a pattern or an element, if one is next. */
  #literal(wantsOperand: boolean): boolean {
    const start = this.#at;
    const string = this.#take(STRING);
    if (string) this.tokens.push({ kind: 'string', text: string.slice(1, -1), start: start + 1 });
    else if (this.#skip('`')) this.#template();
    else if (wantsOperand && (this.#take(PATTERN) || (this.hasJsx && this.#element())))
      this.tokens.push({ kind: 'other', text: '', start });
    else return false;
    return true;
  }

  #template(): void {
    const start = this.#at;
    const text = this.#take(TEMPLATE_TEXT) as string;
    this.tokens.push({ kind: this.source[this.#at] === '`' ? 'string' : 'head', text, start });
    while (this.#skip('${')) {
      this.code(true);
      this.#take(TEMPLATE_TEXT);
    }
    this.#skip('`');
  }

  /** Reads a JSX element, or else nothing: a `<` may also start the parameters of a generic function. */
  #element(): boolean {
    const [start, count] = [this.#at, this.tokens.length];
    if (this.#noElements.has(start) || !this.#take(TAG_START)) return false;
    while (this.#take(BLANK) || this.#take(TAG_PART) || this.#expression());
    if (this.#skip('/>')) return true;
    if (this.#skip('>')) {
      while (this.#take(JSX_TEXT) || this.#expression() || this.#element());
      if (this.#take(TAG_END)) return true;
    }
    this.#noElements.add(start);
    this.#at = start;
    this.tokens.length = count;
    return false;
  }

  #expression(): boolean {
    if (!this.#skip('{')) return false;
    this.tokens.push({ kind: 'mark', text: '{', start: this.#at - 1 });
    this.code(true);
    return true;
  }
}

export function tokensOf(source: string, hasJsx: boolean): Token[] {
  const scanner = new Scanner(source, hasJsx);
  scanner.code(false);
  return scanner.tokens;
}
