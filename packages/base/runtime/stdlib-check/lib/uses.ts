// Which members of an import a file reads. Names are followed without regard to scope, which can only add uses.
import type { Token } from './tokens.js';

export interface Use {
  /** The members that are read, each from the one before. */
  chain: string[];
  /** Whether the last of them is handed on as a value, and not only given a name. */
  isValue: boolean;
  /** Whether the import itself names them, so that no namesake in another scope can be meant. */
  isCertain: boolean;
}

/** The tokens of a file, and the uses that have been found of one import. */
export class Uses {
  readonly found: Use[] = [];
  readonly #followed = new Set<string>();

  constructor(private readonly tokens: readonly Token[]) {}

  /** The text of a word or a mark. That of a string is no code. */
  code(i: number): string {
    const token = this.tokens[i];
    return token?.kind === 'word' || token?.kind === 'mark' ? token.text : '';
  }

  /** The brace that matches the one at `i`, going in a direction. */
  partner(i: number, step: 1 | -1): number {
    let at = i;
    for (let depth = 1; depth > 0 && this.tokens[at]; ) {
      at += step;
      if (this.code(at) === '{') depth += step;
      if (this.code(at) === '}') depth -= step;
    }
    return at;
  }

  /** Follows the name that is declared at `i`, and stands for a chain. */
  bind(i: number, chain: string[], isCertain: boolean): void {
    const name = this.code(i);
    this.found.push({ chain, isValue: this.code(i - 2) === 'export', isCertain });
    if (this.#followed.has(name)) return;
    this.#followed.add(name);
    for (let at = 0; at < this.tokens.length; at++) {
      if (at === i || this.code(at) !== name) continue;
      const [before, after] = [this.code(at - 1), this.code(at + 1)];
      const isKey = after === ':' && (before === '{' || before === ',');
      const isDeclared = after === '=' || ['let', 'var'].includes(before);
      if (!isKey && !isDeclared && before !== '.' && before !== '?.') this.value(at, at, chain, false);
    }
  }

  /** Follows the expression from `first` to `last`, which stands for a chain. */
  value(first: number, last: number, base: string[], isCertain: boolean): void {
    const chain = [...base];
    let next = last + 1;
    for (;;) {
      if (this.code(next) === '?.' && this.code(next + 1) === '[') next++;
      if (['.', '?.'].includes(this.code(next))) next += 2;
      else if (this.code(next) === '[' && this.tokens[next + 1]?.kind === 'string' && this.code(next + 2) === ']')
        next += 3;
      else break;
      chain.push(this.tokens[next - (this.code(next - 1) === ']' ? 2 : 1)]?.text ?? '');
    }
    const isAssigned = this.code(first - 1) === '=' && !['(', '['].includes(this.code(next));
    if (isAssigned && this.code(first - 2) === '}') this.#destructure(this.partner(first - 2, -1), chain, isCertain);
    else if (isAssigned && this.tokens[first - 2]?.kind === 'word' && !['.', ':'].includes(this.code(first - 3)))
      this.bind(first - 2, chain, isCertain);
    else this.found.push({ chain, isValue: true, isCertain });
  }

  /** The first token of each item in the braces that open at `open`. */
  items(open: number): number[] {
    const close = this.partner(open, 1);
    const starts: number[] = [];
    for (let at = open + 1, depth = 0; at < close; at++) {
      if (at === open + 1 || (depth === 0 && this.code(at - 1) === ',')) starts.push(at);
      if (['{', '[', '('].includes(this.code(at))) depth++;
      if (['}', ']', ')'].includes(this.code(at))) depth--;
    }
    return starts;
  }

  #destructure(open: number, base: string[], isCertain: boolean): void {
    for (const key of this.items(open)) {
      const chain = [...base, this.tokens[key].text];
      // The rest, or a computed key, may be any member.
      if (this.tokens[key].kind === 'mark') this.found.push({ chain: base, isValue: true, isCertain });
      else if (this.code(key + 1) !== ':') this.bind(key, chain, isCertain);
      else if (this.code(key + 2) === '{') this.#destructure(key + 2, chain, isCertain);
      else this.bind(key + 2, chain, isCertain);
    }
  }
}
