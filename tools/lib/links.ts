import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { anchorsOf, linksOf, sourceOf } from './markdown.ts';

/** The links of these pages that lead outside `dir`, to no file, or to no heading. */
export function deadLinks(pages: readonly string[], dir: string): string[] {
  return pages.flatMap((page) =>
    linksOf(readFileSync(page, 'utf8'), page)
      .filter(({ file, anchor }) => {
        if (relative(dir, file).startsWith('..') || !existsSync(file)) return true;
        return anchor !== '' && !anchorsOf(readFileSync(sourceOf(file), 'utf8')).includes(anchor);
      })
      .map(({ target }) => `${relative(dir, page)}: ${target}`),
  );
}
