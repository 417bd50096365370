import { sumOf } from '../../common/values/decimal';
import type { ReportHeading } from '../model';
import { writeRecord } from '../model/layout';
import { ORBIT, type OrbitRecord, withSigns } from './orbit-layout';

export type Layouts = typeof ORBIT;
export type Sums = Record<'records' | 'salary' | 'contribution', number>;

export function frame(
  layouts: Layouts,
  { reportingGroup, period, type }: Omit<ReportHeading, 'version'>,
  rows: string[],
  sums: Sums,
): string[] {
  const heading = { agencyNumber: reportingGroup, reportPeriod: period, formatVersion: '001' };
  return [
    writeRecord(
      layouts.header,
      { ...heading, recordType: 'H', correction: type === 'correction' || undefined },
      true,
    ).join(''),
    ...rows,
    writeRecord(layouts.footer, { ...heading, recordType: 'F', records: sums.records, ...withSigns(sums) }, true).join(
      '',
    ),
  ];
}

export function writeOrbit(heading: Omit<ReportHeading, 'version'>, records: readonly OrbitRecord[]): string {
  const rows = records.map((record) =>
    writeRecord(
      ORBIT.detail,
      { ...record, ...withSigns(record), recordType: 'D', agencyNumber: heading.reportingGroup },
      true,
    )
      .join('')
      .trimEnd(),
  );
  const sums = {
    records: records.length,
    salary: sumOf(records, ({ salary }) => salary),
    contribution: sumOf(records, ({ contribution }) => contribution),
  };
  return `${frame(ORBIT, heading, rows, sums).join('\r\n')}\r\n`;
}
