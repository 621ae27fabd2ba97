import { basename } from 'node:path';
import { kml } from '@tmcw/togeojson';
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { unzipSync } from 'fflate';
import { z } from 'zod';
import { InputError } from '../geo/errors.ts';
import { decodeText, readInput } from './text.ts';

/** An XML tree takes many times the memory of its text. */
const MAX_KML_BYTES = 64 * 2 ** 20;
const SAVE_AGAIN = 'Export it again as GeoJSON, KML or KMZ.';

/** A GeoJSON feature. Its geometry is as the file gave it, for the reader to check. */
export interface FileFeature {
  properties: Record<string, unknown>;
  geometry: unknown;
}

const featureSchema = z.object({
  type: z.literal('Feature'),
  properties: z.record(z.string(), z.unknown()).nullish(),
  geometry: z.unknown().optional(),
});

const geoJsonSchema = z.union([
  z
    .object({ type: z.literal('FeatureCollection'), features: z.array(featureSchema) })
    .transform(({ features }) => features),
  featureSchema.transform((feature) => [feature]),
  z
    .looseObject({ type: z.string().regex(/^((Multi)?(Point|LineString|Polygon)|GeometryCollection)$/) })
    .transform((geometry) => [{ properties: null, geometry }]),
]);

function checkKmlSize(byteCount: number, name: string): void {
  if (byteCount > MAX_KML_BYTES)
    throw new InputError(`${name} holds more than 64 MB of KML. Clip it to the area that you need.`);
}

function parseKml(text: string, name: string): unknown {
  checkKmlSize(text.length, name);
  try {
    const tree = new DOMParser({ onError: onErrorStopParsing }).parseFromString(text, 'text/xml');
    if (tree.documentElement?.localName === 'kml') return kml(tree);
  } catch {
    throw new InputError(`${name} is cut short, or is not well-formed KML. ${SAVE_AGAIN}`);
  }
  throw new InputError(`${name} is XML, but not KML. ${SAVE_AGAIN}`);
}

function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(`${name} is cut short, or is not GeoJSON or KML. ${SAVE_AGAIN}`);
  }
}

function unpackKml(bytes: Uint8Array, name: string): Uint8Array[] {
  let byteCount = 0;
  let members: Uint8Array[];
  try {
    const unpacked = unzipSync(bytes, {
      filter(member) {
        if (!/\.kml$/i.test(member.name) || basename(member.name).startsWith('.')) return false;
        checkKmlSize((byteCount += member.originalSize), name);
        return true;
      },
    });
    members = Object.values(unpacked);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} is cut short, or is not a KMZ file. ${SAVE_AGAIN}`);
  }
  if (members.length === 0) throw new InputError(`${name} has no KML inside. ${SAVE_AGAIN}`);
  return members;
}

/** The features of a GeoJSON, KML or KMZ file, which is known by its content and not by its name. */
export function readFeatures(path: string): FileFeature[] {
  const name = basename(path);
  const bytes = readInput(path);
  const zipped = bytes[0] === 0x50 && bytes[1] === 0x4b;
  return (zipped ? unpackKml(bytes, name) : [bytes]).flatMap((document) => {
    const text = decodeText(document).trim();
    if (text === '') throw new InputError(`${name} is empty. ${SAVE_AGAIN}`);
    const { data } = geoJsonSchema.safeParse((text.startsWith('<') ? parseKml : parseJson)(text, name));
    if (!data) throw new InputError(`${name} is JSON, but not GeoJSON. ${SAVE_AGAIN}`);
    return data.map(({ properties, geometry }) => ({ properties: properties ?? {}, geometry }));
  });
}
