// A header is a Python literal, such as {'descr': '<f8', 'fortran_order': False, 'shape': (2, 3), }. Nothing here
// recurses or looks back, so the time is linear in its length whatever it holds.

export interface Header {
  descr: string;
  fortran_order: boolean;
  shape: number[];
}

/** Longer than any key, dtype or length that could be read. */
const LONGEST_WORD = 64;
const MAX_RANK = 32;

class Reader {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  malformed(expected: string): TypeError {
    return new TypeError(`fromNpy: the header is malformed: expected ${expected} at its byte ${this.at}`);
  }

  /** The next character that is not white space, or '' at the end. */
  peek(): string {
    const { bytes } = this;
    while (bytes[this.at] === 32 || (bytes[this.at] >= 9 && bytes[this.at] <= 13)) this.at++;
    return this.at < bytes.length ? String.fromCharCode(bytes[this.at]) : '';
  }

  skip(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.at++;
    return true;
  }

  expect(mark: string): void {
    if (!this.skip(mark)) throw this.malformed(mark);
  }

  /** Reads what a pattern matches. */
  match(pattern: RegExp, expected: string): RegExpExecArray {
    this.peek();
    const found = pattern.exec(String.fromCharCode(...this.bytes.subarray(this.at, this.at + LONGEST_WORD)));
    if (!found) throw this.malformed(expected);
    this.at += found[0].length;
    return found;
  }

  /** Python 2 marks a string with u. */
  string(): string {
    return this.match(/^u?(['"])([ -~]*?)\1/, 'a string')[2];
  }
}

function readShape(reader: Reader): number[] {
  const shape: number[] = [];
  reader.expect('(');
  while (!reader.skip(')')) {
    // Python 2 marks a long integer with L.
    shape.push(Number(reader.match(/^(\d+)[Ll]?/, 'a length')[1]));
    if (shape.length > MAX_RANK) throw new RangeError(`fromNpy: the shape has more than ${MAX_RANK} dimensions`);
    // Without its comma, (2) is no tuple.
    if (shape.length === 1 || reader.peek() !== ')') reader.expect(',');
  }
  return shape;
}

function readDescr(reader: Reader): string {
  if (reader.peek() === '[' || reader.peek() === '(')
    throw new TypeError('fromNpy: a structured dtype is not supported; save each field as an array of its own');
  return reader.string();
}

export function parseHeader(bytes: Uint8Array): Header {
  const reader = new Reader(bytes);
  const header: Partial<Header> = {};
  reader.expect('{');
  while (!reader.skip('}')) {
    const key = reader.string();
    reader.expect(':');
    if (Object.hasOwn(header, key)) throw new TypeError(`fromNpy: the header has the key '${key}' twice`);
    if (key === 'descr') header.descr = readDescr(reader);
    else if (key === 'shape') header.shape = readShape(reader);
    else if (key === 'fortran_order')
      header.fortran_order = reader.match(/^(True|False)/, 'True or False')[0] === 'True';
    else throw new TypeError(`fromNpy: the header has the unknown key '${key}'`);
    if (reader.peek() !== '}') reader.expect(',');
  }
  if (reader.peek() !== '') throw reader.malformed('nothing more');
  for (const key of ['descr', 'fortran_order', 'shape']) {
    if (!(key in header)) throw new TypeError(`fromNpy: the header lacks the key '${key}'`);
  }
  return header as Header;
}
