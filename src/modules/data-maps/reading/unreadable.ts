/** Why a cell gives no value. With a cause, the fault is the whole column's, and is reported once. */
export class Unreadable {
  constructor(
    readonly expected: string,
    readonly cause?: string,
  ) {}
}
