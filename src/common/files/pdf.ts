import { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';
import PdfDocument from 'pdfkit';

// PDF's built-in fonts cover Western Europe only, and would garble many members' names.
const FONTS = { regular: 'DejaVuSans', bold: 'DejaVuSans-Bold' };
const POINTS_AN_INCH = 72;

export type Block = { heading: string } | { text: string } | { label: string; value: string } | { space: number };

/** A plain document on letter paper. Every string is drawn as text, and none is read as markup. */
export function pdfOf(title: string, blocks: readonly Block[]): StreamableFile {
  const pdf = new PdfDocument({ size: 'LETTER', margin: POINTS_AN_INCH, info: { Title: title }, lang: 'en-US' });
  for (const [name, file] of Object.entries(FONTS))
    pdf.registerFont(name, require.resolve(`dejavu-fonts-ttf/ttf/${file}.ttf`));
  for (const block of blocks) {
    pdf.font('regular', 10);
    if ('heading' in block) pdf.font('bold', 12).text(block.heading, { paragraphGap: 6 });
    else if ('text' in block) pdf.text(block.text, { lineGap: 2 });
    else if ('label' in block)
      pdf
        .font('bold')
        .text(`${block.label} `, { continued: true, lineGap: 2 })
        .font('regular')
        .text(block.value, { paragraphGap: 4 });
    else pdf.moveDown(block.space);
  }
  pdf.end();
  return new StreamableFile(Readable.from(pdf), { type: 'application/pdf', disposition: 'attachment' });
}
