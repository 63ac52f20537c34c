// The site's search. A query that is exactly one of a routine's names puts that routine first.

/** Such a query, and each name, is indexed as one marked word. The site's own copy of this text runs in the browser. */
const markedWord = (name: string): string => `0name0${name.toLowerCase().replace(/[^a-z\d]/g, '')}0`;

/** The text of VitePress's options. It sends each function to the browser as its source, so none may use another. */
export const SEARCH_OPTIONS = String.raw`{
  _render(source, env, markdown) {
    const html = markdown.render(source, env);
    return html.replace('</h1>', (end) => end + ' ' + (env.frontmatter?.marked ?? []).join(' ') + ' ');
  },
  miniSearch: {
    searchOptions: {
      tokenize: (query) => [...query.split(/[^\p{L}\d]+/u), '0name0' + query.toLowerCase().replace(/[^a-z\d]/g, '') + '0'],
      fuzzy: (word) => (word.startsWith('0name0') ? 0 : 0.2),
      // Of namesakes the outer one comes first.
      boostDocument: (id, word) => (word.startsWith('0name0') ? 1e6 / 3 ** id.split('/').length : 1),
    },
  },
}`;

/** The line of a page's front matter that gives its names to the index. */
export const markedNames = (names: readonly string[]): string =>
  `marked: [${[...new Set(names.map(markedWord))].join(', ')}]`;
