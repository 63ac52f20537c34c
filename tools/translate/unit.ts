// One file of C: some public functions, and as static ones all that they reach.
import { basename } from 'node:path';
import type { ESTree } from '../lib/syntax.ts';
import { type Expression, primary, type Scope } from './expressions.ts';
import { bodyOf, headOf, localName } from './functions.ts';
import { type Declaration, isFunction, type Source } from './source.ts';
import { literal, type Signature, signatureOf, snakeCase, type Type } from './types.ts';

const isScalar = (value: unknown): value is number | boolean => typeof value === 'number' || typeof value === 'boolean';
const scalarType = (value: unknown): Type => (typeof value === 'number' ? 'double' : 'bool');

export class Unit {
  readonly #known = new Map<Declaration, Expression>();
  readonly #names = new Set<string>();
  readonly #prototypes: string[] = [];
  readonly #data: string[] = [];
  readonly #functions: string[] = [];

  /** The prefix keeps a name apart from those of libm. */
  #nameFor(wanted: string): string {
    const stem = `ts_${snakeCase(wanted)}`;
    let name = stem;
    for (let count = 2; this.#names.has(name); count++) name = `${stem}_${count}`;
    this.#names.add(name);
    return name;
  }

  #scopeOf(source: Source): Scope {
    return {
      source,
      lookUp: (node: ESTree.IdentifierReference) => {
        const declaration = source.find(node.name);
        if (!declaration) throw source.refusal(node, node.name);
        return this.#reference(declaration);
      },
      adapt: (given, wanted) =>
        (given.type as Signature).parameters.length === wanted.parameters.length
          ? given.text
          : this.#forward('static ', this.#nameFor(`${given.text.slice(3)}_adapted`), wanted, given),
    };
  }

  /** Defines a function that passes its arguments, and then the flags, to another, as far as that takes them. */
  #forward(storage: string, name: string, signature: Signature, to: Expression, flags: boolean[] = []): string {
    const names = signature.parameters.map((parameter) => localName(parameter.name));
    const count = (to.type as Signature).parameters.length;
    const args = [...names, ...flags, ...Array(count).fill(false)].slice(0, count);
    const unused = names.slice(count).map((parameter) => `(void)${parameter}; `);
    const call = `${signature.result === 'void' ? '' : 'return '}${to.text}(${args.join(', ')});`;
    if (storage) this.#prototypes.push(`${storage}${headOf(name, signature)};`);
    this.#functions.push(`${storage}${headOf(name, signature)} { ${unused.join('')}${call} }`);
    return name;
  }

  #reference(declaration: Declaration): Expression {
    const { name, source, node, comment } = declaration;
    const known = this.#known.get(declaration);
    if (known) return known;
    if (!isFunction(node)) {
      this.#known.set(declaration, this.#constant(declaration));
    } else if (comment.includes('Not translated:')) {
      const signature = signatureOf(node, source);
      const twin = `numlet_twin_${snakeCase(name)}`;
      this.#prototypes.push(`${headOf(twin, signature)};`);
      this.#known.set(declaration, primary(twin, signature));
    } else {
      const [own, signature] = [this.#nameFor(name), signatureOf(node, source)];
      // It is known before its body is read, as that may call it.
      this.#known.set(declaration, primary(own, signature));
      this.#prototypes.push(`static ${headOf(own, signature)};`);
      const body = bodyOf(node, signature, this.#scopeOf(source));
      this.#functions.push(`// ${name} in ${basename(source.file)}\nstatic ${headOf(own, signature)} ${body}`);
    }
    return this.#known.get(declaration) as Expression;
  }

  /** A record, and an array that is made empty, are scratch space. Each thread has its own. */
  #constant({ name, source, node }: Declaration): Expression {
    const value = source.values[name];
    const own = this.#nameFor(name);
    if (isScalar(value)) {
      this.#data.push(`static const ${scalarType(value)} ${own} = ${literal(value)};`);
      return primary(own, scalarType(value));
    }
    const items = typeof value === 'object' && value !== null ? Object.values(value) : [undefined];
    if (!items.every(isScalar)) throw source.refusal(node, `the value of ${name}`);
    if (Array.isArray(value) || value instanceof Float64Array) {
      const isScratch = node.type === 'NewExpression' && node.arguments[0].type !== 'ArrayExpression';
      const content = isScratch ? '' : ` = {${items.map(literal).join(', ')}}`;
      this.#data.push(`static ${isScratch ? '_Thread_local ' : ''}double ${own}[${items.length}]${content};`);
      return primary(`(array_t){${own}, ${items.length}}`, 'array_t');
    }
    const fields = Object.fromEntries(Object.entries(value as object).map(([key, item]) => [key, scalarType(item)]));
    const members = Object.entries(fields).map(([key, type]) => `${type} ${key};`);
    this.#data.push(
      `static _Thread_local struct { ${members.join(' ')} } ${own} = {${items.map(literal).join(', ')}};`,
    );
    return primary(own, { fields });
  }

  /** Adds a public function. */
  add(name: string, signature: Signature, target: Declaration, flags: boolean[]): void {
    this.#forward('', name, signature, this.#reference(target), flags);
  }

  get text(): string {
    return `${[this.#data.join('\n'), this.#prototypes.join('\n'), ...this.#functions].join('\n\n')}\n`;
  }
}
