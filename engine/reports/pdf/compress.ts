import { promisify } from 'node:util';
import { deflate } from 'node:zlib';

/** What we use of the stream behind a page. */
interface Content {
  buffer: Uint8Array[];
  compress: boolean;
}

/** Twice as quick as the usual level, for a file about 5% larger. */
const LEVEL = 4;

/** On other threads, where PDFKit would take one page after another on this. Nothing can be drawn afterwards. */
export async function compressPages(pages: readonly PDFKit.PDFPage[]): Promise<void> {
  await Promise.all(
    pages.map(async (page) => {
      const content = page.content as unknown as Content;
      const plain = Buffer.concat(content.buffer);
      content.compress = false;
      content.buffer = [await promisify(deflate)(plain, { level: LEVEL, chunkSize: 2 ** 16 })];
    }),
  );
}
