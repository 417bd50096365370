import type { components, operations } from './generated/schema';

export type Schemas = components['schemas'];
export type OperationId = keyof operations;

type Json<Part> = Part extends { content: { 'application/json': infer Value } } ? Value : undefined;
type Responses<Id extends OperationId> = operations[Id]['responses'];

export type Answer<Id extends OperationId> = Json<Responses<Id>[Extract<keyof Responses<Id>, 200 | 201 | 204>]>;

/** What an operation is called with. */
export interface Given<Id extends OperationId> {
  path?: operations[Id]['parameters']['path'];
  query?: operations[Id]['parameters']['query'];
  body?: Json<NonNullable<operations[Id]['requestBody']>> | FormData;
  headers?: Record<string, string>;
}

/** An item of an operation's list. */
export type Item<Id extends OperationId> = Answer<Id> extends { data: (infer Each)[] } ? Each : never;
export type ListId = { [Id in OperationId]: Answer<Id> extends { nextCursor: unknown } ? Id : never }[OperationId];

export type Report = Schemas['Report'];
export type Message = Schemas['Message'];
