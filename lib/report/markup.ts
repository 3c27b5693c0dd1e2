import { escapeMarkup } from '../formats/markup.js';

/** HTML or SVG that is ready to use. Whatever else goes into `markup` is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template tag: strings stay text, numbers keep two decimals at most, lists are joined, and false is left out. */
export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.reduce((source, part, index) => source + sourceOf(values[index - 1]) + part));
}

function sourceOf(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  return typeof content === 'string' ? escapeMarkup(content) : content.map(sourceOf).join('');
}
