import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Button, Select } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { call, formWith } from '../api/client';
import type { Schemas } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { Loaded, Messages, Note } from '../ui/feedback';
import { specsOf } from '../ui/field-specs';
import { Form } from '../ui/form';
import { inWords } from '../ui/format';
import { Rows } from '../ui/list';
import { Empty, Section } from '../ui/page';
import { describeLine } from './line-fields';
import { remapped } from './map-definition';

const FIELDS = specsOf('FieldMap', ['field'])[0]?.choices?.toSorted((a, b) => a.meaning.localeCompare(b.meaning)) ?? [];
const headingOf = ({ heading, column, start }: Schemas['SampleColumn']): string =>
  heading ?? (start ? `From position ${start}` : `Column ${column ?? ''}`);

/** Shows what each column of an unknown file was taken for, beside the lines that result. */
export function MapProposal({
  file,
  onSaved,
  onCancel,
}: {
  file: File;
  onSaved: (id: string) => void;
  onCancel: () => void;
}): ReactNode {
  const { regularStatus } = useWorkplace().rulebook;
  const [changed, setChanged] = useState<Schemas['DataMapDefinition']>();
  const proposal = useQuery({
    queryKey: ['proposal', file.name, file.lastModified, changed],
    queryFn: () => call('proposeDataMap', { body: formWith(file, changed && { definition: JSON.stringify(changed) }) }),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    meta: { fixed: true },
  });
  return (
    <Section
      title={`How should we read ${file.name}?`}
      actions={
        <Button type="button" unstyled onClick={onCancel}>
          Choose another file
        </Button>
      }
    >
      <p>
        We have not seen a file like this from you. Check what each column holds, and we will remember it. The agency
        looks at the first report before it can be committed.
      </p>
      <Loaded from={proposal}>
        {({ definition, columns, preview, messages, unmappedFields }) => (
          <>
            <div className="beside">
              <div>
                <h3>Columns</h3>
                <Rows
                  label="Columns"
                  rows={columns}
                  columns={{
                    Column: (column) => (
                      <>
                        <strong>{headingOf(column)}</strong>
                        <div className="usa-hint">{column.values.slice(0, 2).join(', ')}</div>
                      </>
                    ),
                    Holds: (column) => (
                      <Select
                        id={`holds-${columns.indexOf(column)}`}
                        name="holds"
                        aria-label={`${headingOf(column)} holds`}
                        value={column.fields[0] ?? ''}
                        onChange={({ target }) =>
                          setChanged(remapped(definition, column, target.value as Schemas['MapField'], regularStatus))
                        }
                      >
                        <option value="">Not used</option>
                        {FIELDS.map(({ code, meaning }) => (
                          <option key={code} value={code}>
                            {meaning}
                          </option>
                        ))}
                      </Select>
                    ),
                  }}
                />
              </div>
              <div>
                <h3>Preview</h3>
                {unmappedFields.length > 0 && (
                  <Note type="warning">Still to be found: {unmappedFields.map(inWords).join('; ')}.</Note>
                )}
                {messages.length > 0 && (
                  <Note type="warning">
                    <Messages of={messages.slice(0, 5)} />
                  </Note>
                )}
                {preview.length === 0 ? (
                  <Empty>No row can be read yet.</Empty>
                ) : (
                  <Rows
                    label="Preview"
                    rows={preview.slice(0, 20)}
                    columns={{
                      $Row: ({ row }) => row,
                      SSN: ({ ssnLastFour }) => `…${ssnLastFour}`,
                      'Read as': describeLine,
                    }}
                  />
                )}
              </div>
            </div>
            <Form
              shape="NewDataMap"
              initial={{ name: file.name.replace(/\.\w+$/, '') }}
              fields={[{ name: 'name', label: 'A name for this layout' }]}
              submit="Save it and send the file"
              onSubmit={async ({ name }) => onSaved((await call('createDataMap', { body: { name, definition } })).id)}
            />
          </>
        )}
      </Loaded>
    </Section>
  );
}
