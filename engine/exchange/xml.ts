export type XmlAttributes = Record<string, string | number | undefined>;

/** An element. A string child is always text, never markup. */
export interface XmlNode {
  tag: string;
  attributes: XmlAttributes;
  children: (XmlNode | string)[];
}

/** False, null and undefined are left out, so that an optional child needs only `&&`. */
export type XmlChild = XmlNode | string | number | false | null | undefined;

export function element(tag: string, attributes: XmlAttributes = {}, ...children: XmlChild[]): XmlNode {
  const present = children.filter((child) => child !== false && child !== null && child !== undefined);
  return {
    tag,
    attributes,
    children: present.map((child) => (typeof child === 'number' ? String(child) : child)),
  };
}

/** An element without attributes. */
export function tag(name: string, ...children: XmlChild[]): XmlNode {
  return element(name, {}, ...children);
}

/** XML 1.0 cannot hold these even as character references: most controls, and halves of surrogate pairs. */
const ILLEGAL_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeText(text: string): string {
  return text.replace(ILLEGAL_IN_XML, ' ').replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

export function xmlToString(node: XmlNode): string {
  const attributes = Object.entries(node.attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeText(String(value))}"`)
    .join('');
  if (node.children.length === 0) return `<${node.tag}${attributes}/>`;
  const children = node.children.map((child) =>
    typeof child === 'string' ? escapeText(child) : xmlToString(child),
  );
  const gap = node.children.some((child) => typeof child === 'string') ? '' : '\n';
  return `<${node.tag}${attributes}>${gap}${children.join(gap)}${gap}</${node.tag}>`;
}

export function xmlDocument(root: XmlNode): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xmlToString(root)}\n`;
}
