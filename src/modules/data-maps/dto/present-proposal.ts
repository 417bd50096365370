import type { Message } from '../../../common/messages/message';
import { mapNullable } from '../../../common/values/collections';
import { formatAmount } from '../../../common/values/decimal';
import { maskLongNumbers } from '../../../common/values/ssn';
import { presentInstruction } from '../../member-accounts';
import { presentPayAndHours, presentTieOut, tiedToLines } from '../../report-processing';
import { allFieldsOf, names, sourcesOf } from '../definition/definition';
import type { Trial } from '../proposing/proposal';
import { MOST_COLUMNS } from '../proposing/sample';
import { idOfColumn } from '../questions/column-questions';
import { totalsOf } from '../questions/file-totals';
import { isOpen, type Question } from '../questions/question';
import { messagesAbout, MOST_PEOPLE_ASKED_ABOUT } from '../questions/questions';
import type { MappedFile } from '../reading/mapped-file';
import { placeOf } from '../reading/table';
import type { ProposalDto, QuestionDto } from './proposal.dto';

const PREVIEW_LINES = 20;
const SAMPLE_ROWS = 10;
const SAMPLE_VALUES = 3;
const LONGEST_CELL = 200;

const shown = (units: number | undefined): string | undefined => mapNullable(units, formatAmount) ?? undefined;

const presentQuestion = ({
  id,
  topic,
  subject,
  message,
  amount,
  hours,
  choices,
  answer,
  suggested,
}: Question): QuestionDto => ({
  id,
  topic,
  subject,
  text: message?.text ?? null,
  amount: shown(amount) ?? null,
  hours: shown(hours) ?? null,
  choices: choices.map((choice) => ({
    id: choice.id,
    label: choice.label,
    compensation: shown(choice.compensation),
    hours: shown(choice.hours),
  })),
  answer: answer ?? null,
  suggested: suggested ?? null,
});

function presentSample({ map, sheetsRead: [sheet] }: MappedFile): Pick<ProposalDto, 'columns' | 'rows'> {
  if (!sheet) return { columns: [], rows: [] };
  const { table, page } = sheet;
  const columns = table.columns.slice(0, MOST_COLUMNS);
  const rows = page.head
    .map((text, index) => ({ row: index + 1, cells: table.split(text) }))
    .filter(({ row, cells }) => row > table.headingLine && cells.some(Boolean))
    .map(({ row, cells }) => ({
      row,
      cells: columns.map(({ index }) => maskLongNumbers(cells[index] ?? '').slice(0, LONGEST_CELL)),
    }));
  return {
    columns: columns.map((column) => ({
      ...column.source,
      id: idOfColumn(column),
      values: rows
        .map(({ cells }) => cells[column.index] ?? '')
        .filter(Boolean)
        .slice(0, SAMPLE_VALUES),
      fields: allFieldsOf(map)
        .filter((field) => sourcesOf(field).some((source) => names(source, placeOf(column))))
        .map(({ field }) => field),
      isEmployeeNumber: names(map.employeeNumber ?? {}, placeOf(column)),
    })),
    rows: rows.slice(0, SAMPLE_ROWS),
  };
}

interface Circumstances extends Pick<ProposalDto, 'dataMapId' | 'unmappedFields'> {
  /** Of the map itself. With any, what could not be read in the file would only echo them. */
  faults: Message[];
  remarks: Message[];
  isDated: boolean;
}

export function presentProposal(
  trial: Trial,
  { dataMapId, unmappedFields, faults, remarks, isDated }: Circumstances,
): ProposalDto {
  const { file, questions } = trial;
  const isRefused = remarks.some(({ severity }) => severity === 'rejection');
  const isWhole = faults.length === 0 && trial.faults.length === 0;
  const totals = totalsOf(file);
  return {
    definition: file.map,
    dataMapId,
    unmappedFields,
    questions: isRefused ? [] : questions.filter(isOpen).map(presentQuestion),
    decisions: questions.filter((question) => !isOpen(question)).map(presentQuestion),
    people: [...file.tally.unlinked.values()].slice(0, MOST_PEOPLE_ASKED_ABOUT).map((person) => {
      const [match, another] = person.matches;
      return {
        key: person.key,
        label: person.label,
        ...presentPayAndHours(person),
        match:
          match && !another
            ? {
                memberId: match.memberId,
                name: `${match.firstName} ${match.lastName}`.trim(),
                ssnLastFour: match.ssn().slice(-4),
              }
            : null,
        isAmbiguous: person.isAmbiguous,
      };
    }),
    ...presentSample(file),
    preview: trial.firstRows
      .flatMap(({ row, ssn, lines }) =>
        lines.map(({ instruction }) => ({ row, ssnLastFour: ssn.slice(-4), ...presentInstruction(instruction) })),
      )
      .slice(0, PREVIEW_LINES),
    months: [...trial.months].map(([period, pay]) => ({ period: isDated ? period : null, ...presentPayAndHours(pay) })),
    monthsEarned: isDated ? [...trial.monthsEarned].sort() : [],
    tieOut: presentTieOut(isWhole ? tiedToLines(totals, trial.totals) : totals),
    messages: isRefused
      ? remarks
      : [...remarks, ...(faults.length > 0 ? faults : trial.faults), ...messagesAbout(file, questions)],
  };
}
