import { round } from '@xvad/core/internal';
import { printable } from './words.js';

/** XML that is already safe. Every plain string that meets it is escaped. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Markup | string | number | false | undefined | Content[];
export type MarkupAttributes = Record<string, string | number | false | undefined>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  if (content === undefined || content === false) return '';
  return printable(String(content)).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** An element of SVG, KML or HTML. Numbers in attributes are pixels, and are rounded. */
export function element(name: string, attributes: MarkupAttributes, ...children: Content[]): Markup {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false
      ? ''
      : ` ${key}="${render(typeof value === 'number' ? round(value, 2) : value)}"`,
  );
  const start = `<${name}${pairs.join('')}`;
  return new Markup(children.length > 0 ? `${start}>${render(children)}</${name}>` : `${start}/>`);
}

/** An element with no attributes. */
export function tag(name: string, ...children: Content[]): Markup {
  return element(name, {}, ...children);
}

export const NEWLINE = new Markup('\n');
