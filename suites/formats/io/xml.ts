/**
 * Streams the XML of a file. The parser knows only XML's five built-in entities and never opens anything,
 * so a file cannot make it read another.
 */
import { createRequire } from 'node:module';
import type * as saxes from 'saxes';
import { MAX_XML_DEPTH } from './limits.ts';
import type { Source } from './source.ts';

export interface XmlListener {
  /** `tag` is in lower case, without a namespace prefix. */
  readonly open: (tag: string, attributes: Readonly<Record<string, string>>, line: number) => void;
  readonly text: (text: string) => void;
  readonly close: () => void;
}

export function streamXml(source: Source, { open, text, close }: XmlListener): void {
  const { SaxesParser } = createRequire(import.meta.url)('saxes') as typeof saxes;
  const parser = new SaxesParser();
  let [line, depth] = [1, 0];
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    const hint = cause.includes('entity') ? ' (entities that a file declares are never expanded)' : '';
    throw source.error(`is not well-formed XML: ${cause}${hint}`, parser.line);
  });
  parser.on('opentagstart', () => (line = parser.line - (parser.column === 0 ? 1 : 0)));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_XML_DEPTH) throw source.error(`is nested more than ${MAX_XML_DEPTH} deep`, line);
    open(name.slice(name.indexOf(':') + 1).toLowerCase(), attributes, line);
  });
  parser.on('closetag', () => {
    depth--;
    close();
  });
  parser.on('text', text);
  parser.on('cdata', text);
  // XML allows nothing before its declaration, but editors leave blank lines there.
  parser.write(source.text.replace(/^(\s*)<\?xml\s[^>\n]*\?>/i, '$1')).close();
}
