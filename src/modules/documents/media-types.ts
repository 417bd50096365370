import { Problem } from '../../common/messages/problem';

/** Formats that a browser shows without running anything, known by how their files begin. */
const FORMATS = [
  { mediaType: 'application/pdf', extension: 'pdf', starts: ['%PDF-'] },
  { mediaType: 'image/png', extension: 'png', starts: ['\x89PNG\r\n\x1A\n'] },
  { mediaType: 'image/jpeg', extension: 'jpg', starts: ['\xFF\xD8\xFF'] },
  { mediaType: 'image/tiff', extension: 'tif', starts: ['II*\0', 'MM\0*'] },
  { mediaType: 'image/gif', extension: 'gif', starts: ['GIF87a', 'GIF89a'] },
];
const HEAD_BYTES = 8;

export const MEDIA_TYPES = FORMATS.map(({ mediaType }) => mediaType);
export const extensionOf = (type: string): string =>
  FORMATS.find(({ mediaType }) => mediaType === type)?.extension ?? 'bin';

const unsupported = (): Problem =>
  new Problem(
    415,
    'unsupported-document',
    'The file is not a PDF, PNG, JPEG, TIFF or GIF, whatever its name says. Save or scan it as one of those.',
  );

/** Learns a file's type from its content as it arrives, and refuses any other at its first bytes. */
export class MediaTypeSniffer {
  mediaType = '';

  async *inspect(content: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let head = '';
    for await (const chunk of content) {
      if (!this.mediaType && (head += chunk.toString('latin1', 0, HEAD_BYTES)).length >= HEAD_BYTES) {
        const format = FORMATS.find(({ starts }) => starts.some((start) => head.startsWith(start)));
        if (!format) throw unsupported();
        this.mediaType = format.mediaType;
      }
      yield chunk;
    }
    if (!this.mediaType) throw unsupported();
  }
}
