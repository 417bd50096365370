import type { StreamableFile } from '@nestjs/common';
import { type Block, pdfOf } from '../../common/files/pdf';
import type { AssessmentDto } from './dto/assessment.dto';

const STATUSES = {
  reportable: 'Reportable',
  'not-reportable': 'Not reportable',
  referred: 'Referred to the agency',
  'position-only': 'Position only',
};

const facts = (values: Record<string, string | null>): Block[] =>
  Object.entries(values).flatMap(([label, value]) => (value ? [{ label: `${label}:`, value }] : []));
const section = (heading: string, blocks: Block[]): Block[] =>
  blocks.length > 0 ? [{ space: 1 }, { heading }, ...blocks] : [];
const bullets = (items: string[]): Block[] => items.map((item) => ({ text: `• ${item}` }));

export function assessmentPdf(
  { id, personName, ssnLastFour, completedOn, completedByName, determination, transcript }: AssessmentDto,
  employer: string,
): StreamableFile {
  const { status, position, system, plan, typeCode, reasons, nextSteps, documents, publications } = determination;
  const standing = position.eligible === null ? '' : position.eligible ? ', eligible' : ', not eligible';
  return pdfOf('Eligibility assessment', [
    { heading: 'Eligibility assessment' },
    ...facts({
      Employer: employer,
      Position: `${position.name} (${position.system}${standing})`,
      Person: personName,
      'SSN ending': ssnLastFour,
      Completed: `${completedOn} by ${completedByName}`,
      Reference: id,
    }),
    ...section('Determination', facts({ Result: STATUSES[status], System: system, Plan: plan, 'Type code': typeCode })),
    ...section('Reasons', bullets(reasons.map(({ text, citation }) => `${text} (${citation})`))),
    ...section('What to do', bullets(nextSteps)),
    ...section('Documents required', bullets(documents.map(({ meaning }) => meaning))),
    ...section('Publications', bullets(publications.map(({ title, url }) => `${title}: ${url}`))),
    ...section(
      'Answers',
      transcript.map(({ question, answer }) => ({ label: question, value: answer })),
    ),
  ]);
}
