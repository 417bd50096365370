import { Button, Select, TextInput } from '@trussworks/react-uswds';
import { type ReactNode, useId } from 'react';
import type { Schemas } from '../api/types';
import { counted, dollars } from '../ui/format';
import { Rows } from '../ui/list';

export type Person = Schemas['UnlinkedPerson'];

/** Who someone is: the match, an SSN that is being typed, or nobody to report. */
export type Identity = { as: 'match' } | { as: 'ssn'; ssn: string } | { as: 'left-out' };
export type Identities = Record<string, (Identity & { person: Person }) | undefined>;

export const isSettled = (identity: Identity | undefined): boolean =>
  identity !== undefined && (identity.as !== 'ssn' || identity.ssn.replace(/\D/g, '').length === 9);

export function linksFor(identities: Identities, reportingGroup: string | undefined): Schemas['NewEmployeeLink'][] {
  return Object.values(identities).flatMap((identity) => {
    if (!identity) return [];
    const { key, label, match } = identity.person;
    if (identity.as === 'ssn') return { key, label, ssn: identity.ssn };
    return identity.as === 'match'
      ? { key, label, memberId: match?.memberId }
      : { key, label, leftOutOf: reportingGroup };
  });
}

function WhoItIs({
  person,
  identity,
  onChange,
}: {
  person: Person;
  identity: Identity | undefined;
  onChange: (identity: Identity) => void;
}): ReactNode {
  const id = useId();
  const { label, match, isAmbiguous } = person;
  if (isAmbiguous) return 'More than one of your people has this name. Add an SSN or an employee number to the file.';
  const as = identity?.as ?? (match ? '' : 'ssn');
  return (
    <div className="actions">
      <Select
        id={id}
        name="who"
        aria-label={`${label} is`}
        value={as}
        onChange={({ target: { value } }) =>
          onChange(value === 'ssn' ? { as: value, ssn: '' } : { as: value as 'match' | 'left-out' })
        }
      >
        {as === '' && <option value="">Is it {match?.name}?</option>}
        {match && (
          <option value="match">
            {match.name}, SSN ending {match.ssnLastFour}
          </option>
        )}
        <option value="ssn">The person with this SSN</option>
        <option value="left-out">Not a member: leave them out</option>
      </Select>
      {as === 'ssn' && (
        <TextInput
          id={`${id}-ssn`}
          name="ssn"
          type="text"
          inputMode="numeric"
          autoComplete="off"
          aria-label={`SSN of ${label}`}
          value={identity?.as === 'ssn' ? identity.ssn : ''}
          onChange={({ target }) => onChange({ as, ssn: target.value })}
        />
      )}
    </div>
  );
}

/** Those whom the file names without a whole SSN. Someone who has been left out is no longer in the proposal, and is still shown. */
export function People({
  people,
  identities,
  onChange,
}: {
  people: Person[];
  identities: Identities;
  onChange: (identities: Identities) => void;
}): ReactNode {
  const leftOut = Object.values(identities).flatMap((identity) => (identity?.as === 'left-out' ? identity.person : []));
  const rows = [...people.filter(({ key }) => identities[key]?.as !== 'left-out'), ...leftOut].sort((a, b) =>
    a.label.localeCompare(b.label),
  );
  const matched = rows.filter(({ key, match }) => match && !identities[key]);
  const confirmAll = (): void =>
    onChange({
      ...identities,
      ...Object.fromEntries(matched.map((person) => [person.key, { as: 'match', person } as const])),
    });
  if (rows.length === 0) return null;
  return (
    <>
      <h3>Who is who</h3>
      <p>The file has no whole SSN for these people. Say who they are once, and we will remember.</p>
      <Rows
        label="Who is who"
        rows={rows}
        keyOf={({ key }) => key}
        columns={{
          'In the file': ({ label }) => <strong>{label}</strong>,
          $Pay: ({ compensation }) => dollars(compensation),
          Is: (person) => (
            <WhoItIs
              person={person}
              identity={identities[person.key]}
              onChange={(identity) => onChange({ ...identities, [person.key]: { ...identity, person } })}
            />
          ),
        }}
      />
      {matched.length > 1 && (
        <Button type="button" outline onClick={confirmAll}>
          Confirm the {counted(matched.length, 'name')} suggested
        </Button>
      )}
    </>
  );
}
