import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { REQUEST_EXAMPLE } from '../common/http/operation';
import { VERSION } from './version';

const INTRODUCTION = `Employers report whom they hired, what they paid and what they owe.

To try the main path, press **Authorize** and paste an employer's key. Then, under **Reports**, upload a report file,
list the messages of the report that comes back, and commit it. The bill is under **Receivables**.

Money, hours and rates are decimal strings. Lists page by \`cursor\`, and come whole as CSV with \`Accept: text/csv\`.
Every refusal is \`application/problem+json\` with a stable \`code\`.`;

const TAGS = {
  Reports: 'Upload a payroll report, read what is wrong with it, and commit it.',
  'Data maps': "Read an employer's own payroll export as it is.",
  Members: "Members' accounts.",
  Eligibility: 'Which system and plan a position or a person belongs in, and why.',
  'Plan choice': "Members' choices between plans, and the forms that they sign.",
  'Member services': 'North Carolina: Member IDs, elections, death notices and requests.',
  'Contribution summaries': 'North Carolina: the totals that are billed and drafted before a report posts.',
  Receivables: 'What employers owe.',
  'Bank accounts': 'The accounts that employers pay from.',
  Payments: 'Pay bills by ACH. Staff also enter checks and wires.',
  ACH: 'For staff: files to and from the bank, and what needs a decision.',
  Notices: 'The inbox, and letters to members.',
  Documents: 'Forms, contracts and other papers.',
  'Agency records': "For staff: facts that the agency's other systems own.",
  Employers: 'Employers and their reporting groups.',
  'Signing in': 'Sessions, passwords and second factors, for people.',
  Access: 'Users and API keys.',
  'Rates and limits': 'The dated figures and the codes that reports are edited against.',
  Help: 'What every code and message means, and a way to tell the agency what you think.',
  Operations: 'For staff: the audit trail, nightly runs and email.',
  Sandbox: 'For rehearsal. Production has none of these.',
  Health: 'For load balancers and monitors.',
};

type Json = Record<string, unknown>;

interface Parameter {
  in: string;
  name: string;
  required?: boolean;
  description?: string;
  example?: unknown;
  schema: Json;
}

interface OperationObject {
  parameters?: Parameter[];
  requestBody?: { content: Record<string, Json> };
  [REQUEST_EXAMPLE]?: object;
}

function polish({ [REQUEST_EXAMPLE]: example, ...operation }: OperationObject): OperationObject {
  const body = operation.requestBody?.content['application/json'];
  if (body && example) body.example = example;
  for (const parameter of operation.parameters ?? []) {
    if (parameter.in === 'path' && /^id$|Id$/.test(parameter.name)) {
      parameter.description ??= "The resource's id.";
      parameter.schema.format = 'uuid';
    }
    // The console fills a parameter with its example, which would quietly filter every list that a newcomer tries.
    if (parameter.in === 'query' && !parameter.required) {
      delete parameter.example;
      delete parameter.schema.example;
    }
  }
  return operation;
}

/** `nullable` counts only beside a `type`, which Nest leaves off a reference to a list of codes. */
function typeNullableCodes(schemas: Record<string, Json>): void {
  for (const { properties = {} } of Object.values(schemas))
    for (const property of Object.values(properties as Record<string, Json>))
      if (property.nullable) property.type ??= 'string';
}

export function describeApi(app: INestApplication): OpenAPIObject {
  const builder = new DocumentBuilder()
    .setTitle('Employer Reporting Application')
    .setDescription(INTRODUCTION)
    .setVersion(VERSION)
    .setLicense('Apache-2.0', 'https://www.apache.org/licenses/LICENSE-2.0')
    .addServer('/')
    .addBearerAuth({
      type: 'http',
      scheme: 'bearer',
      bearerFormat: 'opaque',
      description: 'An API key, or the token from signing in.',
    });
  for (const [name, description] of Object.entries(TAGS)) builder.addTag(name, description);

  const document = SwaggerModule.createDocument(app, builder.build());
  for (const path of Object.values(document.paths) as Record<string, OperationObject>[]) {
    for (const [method, operation] of Object.entries(path)) path[method] = polish(operation);
  }
  typeNullableCodes(document.components?.schemas as Record<string, Json>);
  return document;
}
