import { DOMParser, type Document } from '@xmldom/xmldom';

/** Throws on anything that is not well-formed. */
export function parseXml(text: string): Document {
  const onError = (_level: string, message: string): never => {
    throw new Error(message);
  };
  return new DOMParser({ onError }).parseFromString(text, 'text/xml');
}
