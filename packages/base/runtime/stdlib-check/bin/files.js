// A project's source files, as text that goes back to the very same bytes.
import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/i;
const SKIPPED = new Set(['node_modules', '.git', '.yarn']);

/** The source files at or below a path. No link in a folder is followed: what it leads to is outside, or is met anyway. */
export function sourcesIn(path, onError) {
  try {
    if (!statSync(path).isDirectory()) return [path];
    return readdirSync(path, { withFileTypes: true })
      .filter((entry) => (entry.isDirectory() ? !SKIPPED.has(entry.name) : entry.isFile() && SOURCE.test(entry.name)))
      .flatMap((entry) => sourcesIn(join(path, entry.name), onError))
      .sort();
  } catch (error) {
    onError(path, error);
    return [];
  }
}

/** Latin-1 has a character for every byte, and so keeps any other encoding that extends ASCII. */
function encodingOf(bytes) {
  if (bytes.length % 2 === 0) {
    if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return 'utf16le';
    if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return 'utf16be';
  }
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

/** A file's text, with any byte order mark, and the function that encodes a text as the file is. */
export function readSource(file) {
  const bytes = readFileSync(file);
  const encoding = encodingOf(bytes);
  if (encoding !== 'utf16be') return { text: bytes.toString(encoding), encode: (text) => Buffer.from(text, encoding) };
  return { text: bytes.swap16().toString('utf16le'), encode: (text) => Buffer.from(text, 'utf16le').swap16() };
}
