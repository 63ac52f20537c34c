// `numlet check-stdlib [folder] [--write]`. base/native's command loads this from the whole library.
import { existsSync, writeFileSync } from 'node:fs';
import { check, report, rewritten } from '@numlet/base-stdlib-check';
import { readSource, sourcesIn } from './files.js';
import { libraryAt } from './library.js';

/** Gives the text to print, and a line for each file that could not be read or written. `home` is numlet's folder. */
export function checkStdlib(home, folders, write) {
  if (folders.length > 1) throw new Error('numlet: check-stdlib takes one folder');
  const [folder = '.'] = folders;
  if (!existsSync(folder)) throw new Error(`numlet: there is no folder ${folder}`);
  const library = libraryAt(home, folder);
  const failures = [];
  const onError = (file, error) => failures.push(`numlet: ${file} was left alone: ${error.message}`);
  const files = sourcesIn(folder, onError);
  const findings = [];
  let changed = 0;
  for (const file of files) {
    try {
      const { text, encode } = readSource(file);
      const found = check(text, file, library);
      for (const finding of found) findings.push({ ...finding, file });
      if (!found.some(({ target }) => target)) continue;
      if (write) writeFileSync(file, encode(rewritten(text, found)));
      changed++;
    } catch (error) {
      onError(file, error);
    }
  }
  if (findings.length === 0) return { text: `No stdlib imports. Files read: ${files.length}.`, failures };
  const outcome = write
    ? `Files rewritten: ${changed}. package.json is as it was.`
    : `Files that --write would change: ${changed}.`;
  return { text: `${report(findings)}\n${outcome}\nWhat differs everywhere is in numlet's docs/stdlib.md.`, failures };
}
