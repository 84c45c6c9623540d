// All that an SVG holds goes through here, so no text can become markup.

declare const written: unique symbol;
/** Markup that these functions wrote. A plain string is not one. */
export type Xml = string & { readonly [written]: true };

/** Stands for the start of an id until the whole document is known. No escaped text has it. */
export const ID_PREFIX = '\0';

export type Attributes = Readonly<Record<string, string | number | Reference | undefined>>;

/** An id of the document, within an attribute's value. */
export interface Reference {
  readonly id: number;
  readonly form: 'id' | 'href' | 'url';
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML 1.0 §2.2 forbids most controls, lone surrogates and two noncharacters, even as references. */
export function escape(text: string): Xml {
  return text
    .replace(/[\v\f]/g, ' ')
    .replace(/(?![\t\n\r\x7f-\x9f])\p{Cc}/gu, '')
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(
      /[&<>"'\t\n\r]/g,
      (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
    ) as Xml;
}

/** To six digits, which is past what shows. */
export const numberText = (value: number): string =>
  `${Number(Math.abs(value) < 1000 ? value.toPrecision(6) : value.toFixed(2))}`;

function valueText(value: string | number | Reference): string {
  if (typeof value === 'number') return numberText(value);
  if (typeof value === 'string') return escape(value);
  const name = `${ID_PREFIX}${value.id}`;
  return { id: name, href: `#${name}`, url: `url(#${name})` }[value.form];
}

export function element(name: string, attributes: Attributes, children: readonly Xml[] = []): Xml {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${valueText(value)}"`;
  }
  return (children.length > 0 ? `${tag}>${children.join('')}</${name}>` : `${tag}/>`) as Xml;
}
