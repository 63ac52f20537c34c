// The site's pages: the repository's own Markdown, with its links in the site's form.
import { readFileSync } from 'node:fs';
import { basename, extname, join, relative, sep } from 'node:path';
import { linksOf, replaceLinks, sourceOf } from '../lib/markdown.ts';
import { root } from '../lib/shell.ts';

const pathOf = (file: string): string => relative(root, file).replaceAll(sep, '/');

/** A file that is neither a page nor a picture gets a page that shows it. */
function pageOf(file: string): string {
  const path = pathOf(sourceOf(file)).replace(/README\.md$/, 'index.md');
  return /\.(md|svg)$/.test(path) ? path : `${path.replace(/\.(\w+)$/, '-$1')}.md`;
}

/** The files of the site, by path: the README, and all that can be reached from it. */
export function sitePages(): Record<string, string> {
  const sources = new Set([join(root, 'README.md')]);
  const pages: Record<string, string> = {};
  for (const file of sources) {
    const text = readFileSync(file, 'utf8');
    if (file.endsWith('.md')) {
      pages[pageOf(file)] = replaceLinks(text, file, (link) => {
        sources.add(sourceOf(link.file));
        return link.isImage ? undefined : `[${link.text}](/${pageOf(link.file)}${link.anchor})`;
      });
    } else {
      const listing = `# ${basename(file)}\n\n\`\`\`\`${extname(file).slice(1).replace('mjs', 'js')}\n${text}\`\`\`\`\n`;
      pages[pageOf(file)] = file.endsWith('.svg') ? text : listing;
    }
  }
  return pages;
}

/** The pages that the README's "Manual" lists, in its order. */
export function contents(): { text: string; link: string }[] {
  const file = join(root, 'README.md');
  const rows =
    readFileSync(file, 'utf8')
      .split('## Manual')[1]
      .match(/^\| \[.*?\)/gm) ?? [];
  return linksOf(rows.join('\n'), file).map(({ text, file: page }) => ({
    text,
    link: `/${pageOf(page).replace(/(index)?\.md$/, '')}`,
  }));
}
