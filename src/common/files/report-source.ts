import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { TextFile } from '../text/text-file';
import { inChunks } from '../values/collections';
import { type Container, containerOf, LARGEST_WORKBOOK_MB, readWorkbook, workbookRefusal } from './workbook';

/** Enough to tell a workbook from text. */
const HEAD_BYTES = 256;
const HEAD_LINES = 200;
const LINES_A_CHUNK = 1000;

/** A text file, or one sheet of a workbook. */
export interface SourcePage {
  /** Null for a text file. */
  sheet: string | null;
  date1904?: boolean;
  hidden?: boolean;
  hiddenRows?: number[];
  /** The first lines, to tell what kind of file it is. */
  head: string[];
  lines(): AsyncIterable<string[]> | Iterable<string[]>;
}

/** A file of rows, saved as text in any encoding or as a workbook. `inspect` watches it arrive, and `pages` then opens it. */
export class ReportSource {
  private readonly text = new TextFile();
  private container: Container | undefined;

  async *inspect(content: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    const chunks = content[Symbol.asyncIterator]();
    let head = Buffer.alloc(0);
    for (let next; head.length < HEAD_BYTES && !(next = await chunks.next()).done;)
      head = Buffer.concat([head, next.value]);
    const whole = (async function* (): AsyncGenerator<Buffer> {
      yield head;
      yield* { [Symbol.asyncIterator]: () => chunks };
    })();
    this.container = containerOf(head.subarray(0, HEAD_BYTES));
    if (!this.container) {
      yield* this.text.inspect(whole);
      return;
    }

    let bytes = 0;
    for await (const chunk of whole) {
      if ((bytes += chunk.length) > LARGEST_WORKBOOK_MB * 1024 * 1024) throw workbookRefusal('size', this.container);
      yield chunk;
    }
  }

  /** `content` gives the bytes that were inspected, afresh each time. */
  async pages(content: () => AsyncIterable<Buffer>): Promise<SourcePage[]> {
    if (this.container) {
      return (await readWorkbook(await buffer(content()), this.container)).map(({ name, text, ...facts }) => {
        const lines = text.split('\n');
        return {
          ...facts,
          sheet: name,
          head: lines.slice(0, HEAD_LINES),
          lines: () => inChunks(lines, LINES_A_CHUNK),
        };
      });
    }
    const head: string[] = [];
    for await (const lines of this.text.lines(content()))
      if (head.push(...lines.slice(0, HEAD_LINES)) >= HEAD_LINES) break;
    return [{ sheet: null, head: head.slice(0, HEAD_LINES), lines: () => this.text.lines(content()) }];
  }
}

/** Opens a file that is already stored. */
export async function pagesOf(content: () => AsyncIterable<Buffer>): Promise<SourcePage[]> {
  const source = new ReportSource();
  await finished(Readable.from(source.inspect(content())).resume());
  return source.pages(content);
}
