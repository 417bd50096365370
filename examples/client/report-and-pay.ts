// A payroll system's whole month, through a client generated from the API's document:
//   npm install openapi-fetch && npx openapi-typescript https://AGENCY/openapi.json -o schema.ts
import createClient from 'openapi-fetch';
import type { components, paths } from './schema';

const WAIT = { Prefer: 'wait=120' };

function answerOf<Data>({ data, error }: { data?: Data; error?: components['schemas']['Problem'] }): Data {
  if (data === undefined)
    throw new Error([error?.detail, ...(error?.messages ?? []).map(({ text }) => text)].join('\n'));
  return data;
}

/** Uploads a file of one report, commits it if nothing is rejected, and pays its bill on the first day possible. */
export async function reportAndPay(
  baseUrl: string,
  key: string,
  file: Blob,
): Promise<components['schemas']['Payment'] | null> {
  const api = createClient<paths, 'application/json' | 'application/problem+json'>({
    baseUrl,
    headers: { Authorization: `Bearer ${key}` },
  });

  const form = new FormData();
  form.set('file', file);
  const {
    reports: [report],
  } = answerOf(
    await api.POST('/v1/report-files', { params: { header: WAIT }, bodySerializer: () => form, body: {} as never }),
  );
  if (report?.status !== 'editing-complete' || report.messageCounts.rejection > 0)
    throw new Error("Read the report's messages before committing it.");

  const header = { ...WAIT, 'If-Match': `"${report.revision}"` };
  const { status, receivableId } = answerOf(
    await api.POST('/v1/reports/{id}/commit', { params: { path: { id: report.id }, header } }),
  );
  if (status !== 'accepted') throw new Error(`The report is ${status}.`);
  if (!receivableId) return null;

  // With this key, a retry finds the same payment instead of making another.
  const once = { 'Idempotency-Key': `pay ${receivableId}` };
  const { id } = answerOf(
    await api.POST('/v1/payments', { params: { header: once }, body: { lines: [{ receivableId }] } }),
  );
  return answerOf(await api.POST('/v1/payments/{id}/submit', { params: { path: { id } } }));
}
