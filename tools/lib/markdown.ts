// The links and headings of the manual's pages.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const CODE_OR_LINK = /^```.*?^```|`[^`\n]*`|(!?)\[((?:[^\]`]|`[^`]*`)*)\]\(([^)\s]+)\)/gms;

export interface Link {
  text: string;
  /** As it is written. */
  target: string;
  /** The file or folder that it names. */
  file: string;
  /** With its `#`, or empty. */
  anchor: string;
  isImage: boolean;
}

/** Replaces each relative link in the text of the page `from`, unless `change` gives nothing. */
export function replaceLinks(text: string, from: string, change: (link: Link) => string | undefined): string {
  return text.replace(CODE_OR_LINK, (whole, bang?: string, label?: string, target?: string) => {
    if (target === undefined || /^[a-z]+:/.test(target)) return whole;
    const [, path, anchor] = /^([^#]*)(.*)$/.exec(target) as string[];
    const file = path ? resolve(dirname(from), path) : from;
    return change({ text: label as string, target, file, anchor, isImage: bang === '!' }) ?? whole;
  });
}

export function linksOf(text: string, from: string): Link[] {
  const links: Link[] = [];
  replaceLinks(text, from, (link) => void links.push(link));
  return links;
}

/** The text of each fenced block in a language. */
export function codeBlocks(text: string, language: string): string[] {
  return [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)].flatMap(([, own, code]) => (own === language ? code : []));
}

/** A folder stands for its README. */
export const sourceOf = (file: string): string =>
  existsSync(join(file, 'README.md')) ? join(file, 'README.md') : file;

/** The anchor that GitHub gives a heading. */
export const slugOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

export function anchorsOf(text: string): string[] {
  return [...text.replace(/^```.*?^```/gms, '').matchAll(/^#+ (.*)$/gm)].map(([, heading]) => `#${slugOf(heading)}`);
}
