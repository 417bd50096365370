import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { call, formWith, Refusal } from '../api/client';
import { useAction, useApi } from '../api/queries';
import type { Given } from '../api/types';
import { isAnswerable, Mapper } from '../layouts/mapper';
import { useGroups, useWorkplace } from '../session/workplace';
import { FormButton } from '../ui/dialog';
import { Failure } from '../ui/feedback';
import { FileDrop } from '../ui/file-drop';
import { Form } from '../ui/form';
import { day, dollars, grouped } from '../ui/format';
import { List } from '../ui/list';
import { Page, Section } from '../ui/page';
import { AlreadySent } from './already-sent';
import { StatusBadge, titleOf } from './status';
import { Summaries } from './summaries';

function Upload(): ReactNode {
  const navigate = useNavigate();
  const { field: needsGroup, choices } = useGroups();
  const [file, setFile] = useState<File>();
  const [sentWith, setSentWith] = useState<Given<'uploadReportFile'>['query']>();
  const upload = useAction(async (query: Given<'uploadReportFile'>['query'] & { file: File }) => {
    const { file: chosen, ...options } = query;
    setFile(chosen);
    setSentWith(options);
    const { reports } = await call('uploadReportFile', { body: formWith(chosen), query: options });
    if (reports.length === 1) await navigate(`/reports/${reports[0]?.id ?? ''}`);
  });
  const faults = upload.error instanceof Refusal ? upload.error.messages : [];
  const repeat = faults.length === 1 ? faults.find(({ code }) => code === 'report-already-sent') : undefined;
  const lacks = (name: string): boolean =>
    faults.some(({ field, code }) => field === name && code === 'field-required');

  const isUnknown = faults.some(({ code }) => code === 'file-format-unknown' || code === 'heading-missing');
  if (file && (isUnknown || faults.some(isAnswerable))) {
    const { dataMapId, reportingGroup, period } = sentWith ?? {};
    return (
      <Mapper
        file={file}
        start={isUnknown ? {} : { saved: true, dataMapId, reportingGroup, period }}
        sends
        onSaved={(query) => upload.run({ ...sentWith, ...query, file })}
        onCancel={() => setFile(undefined)}
      />
    );
  }
  return (
    <Section title="Send a payroll file">
      <FileDrop
        label="Drop your file here, or choose one"
        hint="The agency's format, or your payroll system's own export as text or a workbook."
        onFile={(chosen) => upload.run({ file: chosen })}
      />
      {upload.busy && (
        <p role="status">
          <progress aria-label="Sending" /> Sending and reading {file?.name}…
        </p>
      )}
      {file &&
        (repeat ? (
          <AlreadySent message={repeat} sendAs={(query) => upload.run({ ...sentWith, ...query, file })} />
        ) : (
          <Failure error={upload.error} />
        ))}
      {file && (lacks('reportingGroup') || lacks('period')) && (
        <Form
          shape="NewReport"
          fields={[needsGroup && { name: 'reportingGroup', choices }, { name: 'period', required: false }]}
          submit="Send it again"
          onSubmit={({ reportingGroup, period }) => upload.run({ ...sentWith, file, reportingGroup, period })}
        />
      )}
    </Section>
  );
}

function KeyAReport(): ReactNode {
  const navigate = useNavigate();
  const { field, only } = useGroups();
  const { today } = useWorkplace().rulebook;
  const due = useApi('listDueReports').data?.data.find(({ reportId }) => !reportId);
  return (
    <FormButton
      label="Type a report"
      submit="Start"
      shape="NewReport"
      initial={{
        reportingGroup: only ?? due?.reportingGroup,
        period: due?.period ?? today.slice(0, 7),
        version: due?.version ?? 1,
        type: 'regular',
        start: 'last-report',
      }}
      fields={[
        field,
        'period',
        { name: 'type', required: true, hint: 'A regular payroll, or corrections alone.' },
        { name: 'version', label: 'Payroll number' },
        {
          name: 'start',
          label: 'Start from',
          hint: '',
          required: true,
          choices: [
            { code: 'last-report', meaning: 'A copy of the last report' },
            { code: 'empty', meaning: 'Nothing' },
          ],
        },
      ]}
      onSubmit={async (body) => navigate(`/reports/${(await call('createReport', { body })).id}?view=lines`)}
    />
  );
}

export function Reports(): ReactNode {
  const { can, has } = useWorkplace();
  return (
    <Page
      title="Reports"
      help={has('summaries') || has('reconciliation') ? undefined : 'reports'}
      actions={can('createReport') && <KeyAReport />}
    >
      {can('uploadReportFile') && <Upload />}
      <Section title="Your reports">
        <List
          of="listReports"
          given={{ query: { sort: '-createdAt' } }}
          label="Reports"
          empty="You have sent no reports yet."
          columns={{
            Report: (report) => <Link to={`/reports/${report.id}`}>{titleOf(report)}</Link>,
            Group: ({ reportingGroup }) => reportingGroup,
            Status: ({ status }) => <StatusBadge status={status} />,
            $Lines: ({ reported }) => grouped(String(reported.lines)),
            $Errors: ({ messageCounts }) => messageCounts.rejection || '',
            $Pay: ({ reported }) => dollars(reported.compensation),
            Due: ({ dueDate }) => day(dueDate),
          }}
        />
      </Section>
      {has('summaries') && can('listSummaries') && <Summaries />}
    </Page>
  );
}
