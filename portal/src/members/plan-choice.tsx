import type { ReactNode } from 'react';
import { call, formWith } from '../api/client';
import type { Schemas } from '../api/types';
import { FormButton } from '../ui/dialog';
import type { FieldGiven } from '../ui/field-specs';
import { UploadButton } from '../ui/file-drop';

export function PlanChoice({
  memberId,
  membership,
}: {
  memberId: string;
  membership: Schemas['Membership'];
}): ReactNode {
  const { id, system } = membership;
  const file = async (form: File): Promise<unknown> => {
    const { id: documentId } = await call('uploadDocument', {
      query: { kind: 'form', memberId },
      body: formWith(form),
    });
    return call('fileMemberInformationForm', { body: { membershipId: id, documentId } });
  };
  return (
    <div className="actions">
      <FormButton
        label="Enter a plan choice"
        about={system}
        look="link"
        submit="Save"
        shape="NewPlanChoice"
        fields={PLAN_CHOICE_FIELDS}
        onSubmit={(body) => call('enterPlanChoice', { path: { id }, body })}
      />
      <UploadButton label="Send their signed form" about={system} send={file} />
    </div>
  );
}

export const PLAN_CHOICE_FIELDS: FieldGiven[] = [
  { name: 'choice', topic: 'choice', hint: '' },
  'date',
  { name: 'rateOption', topic: 'rateOption' },
  { name: 'investmentProgram', topic: 'investmentProgram' },
];
