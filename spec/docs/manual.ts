import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { marked, type Token, type Tokens } from 'marked';
import { parse } from 'shell-quote';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

export const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The page's Markdown tokens of one type, in reading order, however deep they lie. */
export function tokensOf<T extends Token>(page: string, type: T['type']): T[] {
  const found: T[] = [];
  marked.walkTokens(marked.lexer(read(page)), (token) => void (token.type === type && found.push(token as T)));
  return found;
}

export const samplesOf = (page: string, language: string): string[] =>
  tokensOf<Tokens.Code>(page, 'code').flatMap(({ lang, text }) => (lang === language ? [text] : []));

export const spansOf = (page: string): string[] => tokensOf<Tokens.Codespan>(page, 'codespan').map(({ text }) => text);

export const shellLinesOf = (page: string): string[] =>
  samplesOf(page, 'sh').flatMap((text) => text.replaceAll('\\\n', ' ').split('\n'));

/** The arguments that a shell would pass, and the exit status that a closing comment documents. */
export function commandOf(line: string): { args: string[]; status: number } {
  const words = parse(line).filter((word) => typeof word === 'string' || !('comment' in word));
  if (words.some((word) => typeof word !== 'string')) throw new Error(`A shell would expand or redirect: ${line}`);
  return { args: words.slice(1) as string[], status: Number(/# exit status (\d+)/.exec(line)?.[1] ?? 0) };
}
