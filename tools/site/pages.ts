// The site's pages: the repository's own Markdown, with its links in the site's form.
import { readFileSync } from 'node:fs';
import { basename, extname, join, relative, sep } from 'node:path';
import { derivations } from '../derive/index.ts';
import { type Subject, subjectsOf } from '../lib/catalogue.ts';
import { linksOf, replaceLinks, sourceOf } from '../lib/markdown.ts';
import { otherNamesOf } from '../lib/names.ts';
import { allPackages, type Package, routineName } from '../lib/packages.ts';
import { withSingleImports } from '../lib/readme.ts';
import { root } from '../lib/shell.ts';
import { markedNames } from './search.ts';

const pathOf = (file: string): string => relative(root, file).replaceAll(sep, '/');

/** A file that is neither a page nor a picture gets a page that shows it. */
function pageOf(file: string): string {
  const path = pathOf(sourceOf(file)).replace(/README\.md$/, 'index.md');
  return /\.(md|svg)$/.test(path) ? path : `${path.replace(/\.(\w+)$/, '-$1')}.md`;
}

/** Each example twice: as it is, and with the imports of single packages. */
function withTabs(text: string, all: readonly Package[]): string {
  return text.replace(/^```js\n.*?^```/gms, (block) => {
    const single = withSingleImports(block, all);
    const titled = (code: string, title: string): string => code.replace('```js', `$& [${title}]`);
    const tabs = [titled(block, 'whole library'), titled(single, 'single packages')];
    return single === block ? block : ['::: code-group', ...tabs, ':::'].join('\n\n');
  });
}

/** What the search finds a routine's page by: its path, its name, and its other names. */
function namesOf({ path, packages: [pkg] }: Subject): string[] {
  const name = path === pkg.path ? routineName(pkg) : undefined;
  return [path, basename(path), ...(name ? [name] : []), ...otherNamesOf(pkg)];
}

/** The files of the site, by path: the README, and all that can be reached from it. */
export function sitePages(): Record<string, string> {
  const sources = new Set([join(root, 'README.md')]);
  const pages: Record<string, string> = {};
  const all = allPackages();
  const subjects = subjectsOf(all, new Map(derivations().map(({ pkg, page }) => [pkg.path, page])));
  const dressed = (file: string, text: string): string => {
    if (pathOf(file) === 'docs/catalogue.md')
      return `---\npageClass: catalogue\nsearch: false\naside: false\n---\n\n${text}`;
    const own = subjects.filter(({ path, page }) => page.split('#')[0] === pathOf(file) && !path.startsWith('base/'));
    return own.length > 0 ? `---\n${markedNames(own.flatMap(namesOf))}\n---\n\n${withTabs(text, all)}` : text;
  };
  for (const file of sources) {
    const text = readFileSync(file, 'utf8');
    if (file.endsWith('.md')) {
      pages[pageOf(file)] = replaceLinks(dressed(file, text), file, (link) => {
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
