import { getDecoder } from 'iconv-lite';
import { type Message, message } from '../messages/message';

export const LONGEST_LINE = 64 * 1024;

export const fileEmpty = message({
  code: 'file-empty',
  severity: 'rejection',
  text: 'The file holds no records.',
  remedy: 'Export it again from your payroll system, and check that you chose the right file.',
});

export const fileNotText = message({
  code: 'file-not-text',
  severity: 'rejection',
  text: 'The file is {kind}, not text.',
  remedy: 'Export or save the report as plain text, and send that.',
});

export const lineTooLong = message({
  code: 'line-too-long',
  severity: 'rejection',
  text: 'The line is longer than 64 KB.',
  remedy: 'Check that this is a report file, with a line break after each record.',
});

export const encodingMixed = message({
  code: 'encoding-mixed',
  severity: 'rejection',
  text: 'The file is Unicode, but this line has a character that is damaged or in another encoding.',
  remedy: 'Retype the accented letters on this line, and save the whole file as UTF-8.',
});

/** Stops the reading of a file at once, for a fault that makes the rest of it meaningless. */
export class UnreadableFile extends Error {
  constructor(readonly messages: Message[]) {
    super('The file cannot be read');
  }
}

const SIGNATURES: [start: string, kind: string][] = [
  ['PK\x03\x04', 'a workbook or zip archive'],
  ['\xD0\xCF\x11\xE0', 'an Excel 97-2003 or Word file'],
  ['%PDF', 'a PDF'],
  ['\x1F\x8B', 'a gzip archive'],
];
const HEAD_BYTES = 4;
const LINE_BREAK = /\r\n|\n|\r/;
/** Control characters other than tab, line breaks, form feed and the end-of-file mark of DOS. */
// eslint-disable-next-line no-control-regex
const NOT_TEXT = /[\x00-\x08\x0E-\x19\x1B-\x1F]/;

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

function encodingMarkedBy(head: Buffer): Encoding | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return 'utf-8';
  if ((head[0] === 0xff && head[1] === 0xfe) || (head[0] && head[1] === 0 && head[3] === 0)) return 'utf-16le';
  if ((head[0] === 0xfe && head[1] === 0xff) || (head[0] === 0 && head[1] && head[2] === 0)) return 'utf-16be';
  return undefined;
}

/** Turns bytes into lines, holding back only the unfinished last one. */
class LineSplitter {
  linesSeen = 0;
  private rest = '';
  private readonly decoder;

  constructor(encoding: Encoding) {
    this.decoder = getDecoder(encoding);
  }

  push(bytes: Buffer): string[] {
    const text = this.rest + this.decoder.write(bytes);
    // A carriage return at the end of a chunk may be half of a line break.
    const held = text.endsWith('\r') ? '\r' : '';
    const lines = (held ? text.slice(0, -1) : text).split(LINE_BREAK);
    if (NOT_TEXT.test(text)) {
      const line = this.linesSeen + lines.findIndex((each) => NOT_TEXT.test(each)) + 1;
      throw new UnreadableFile([fileNotText({ kind: 'binary data', line })]);
    }
    const tooLong = lines.findIndex((line) => line.length > LONGEST_LINE);
    if (tooLong >= 0) throw new UnreadableFile([lineTooLong({ line: this.linesSeen + tooLong + 1 })]);
    this.rest = (lines.pop() ?? '') + held;
    this.linesSeen += lines.length;
    return lines;
  }

  end(): string[] {
    // eslint-disable-next-line no-control-regex
    const last = (this.rest + (this.decoder.end() ?? '')).replace(/\x1A/g, '').replace(/\r$/, '');
    return last === '' ? [] : [last];
  }
}

/**
 * A text file in whatever encoding it was saved. It is read twice: `inspect` watches it arrive, refusing at the
 * first sign that it is not text and learning its encoding, and `lines` then decodes it.
 */
export class TextFile {
  private encoding: Encoding = 'utf-8';

  async *inspect(content: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let head = Buffer.alloc(0);
    let splitter: LineSplitter | undefined;
    let isUnicode = false;
    let firstDamagedLine: number | undefined;
    const watch = (lines: string[], firstLine: number): void => {
      lines.forEach((line, index) => {
        if (line.includes('\uFFFD')) firstDamagedLine ??= firstLine + index;
        isUnicode ||= /[^\0-\x7F\uFFFD]/.test(line);
      });
    };

    for await (const chunk of content) {
      if (!splitter && (head = Buffer.concat([head, chunk])).length >= HEAD_BYTES) {
        const kind = SIGNATURES.find(([start]) => head.toString('latin1', 0, start.length) === start)?.[1];
        if (kind) throw new UnreadableFile([fileNotText({ kind })]);
        const marked = encodingMarkedBy(head);
        isUnicode = marked !== undefined;
        splitter = new LineSplitter((this.encoding = marked ?? 'utf-8'));
        watch(splitter.push(head), 1);
      } else if (splitter) {
        const firstLine = splitter.linesSeen + 1;
        watch(splitter.push(chunk), firstLine);
      }
      yield chunk;
    }
    if (splitter) watch(splitter.end(), splitter.linesSeen + 1);

    if (firstDamagedLine === undefined) return;
    if (isUnicode) throw new UnreadableFile([encodingMixed({ line: firstDamagedLine })]);
    // Not UTF-8 and not marked as anything else: this is what Windows calls ANSI in the United States.
    this.encoding = 'windows-1252';
  }

  /** The lines, a chunk's worth at a time. */
  async *lines(content: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
    const splitter = new LineSplitter(this.encoding);
    for await (const chunk of content) yield splitter.push(chunk);
    yield splitter.end();
  }
}
