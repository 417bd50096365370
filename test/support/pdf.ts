import { execFileSync } from 'node:child_process';

// Jest cannot load the PDF reader, which is an ES module, so it runs in a process of its own.
const READER = `
  import { extractText } from 'unpdf';
  import { buffer } from 'node:stream/consumers';
  process.stdout.write((await extractText(new Uint8Array(await buffer(process.stdin)), { mergePages: true })).text);`;

export const textOfPdf = (pdf: Buffer) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', READER], { input: pdf, encoding: 'utf8' }).replace(
    /\s+/g,
    ' ',
  );

export const A_PDF = Buffer.from('%PDF-1.4\nA form that only this document holds.\n%%EOF\n');
