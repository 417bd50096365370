import { v7 } from 'uuid';

/** UUIDs that rise with time, so that new rows join the end of an index instead of scattering through it. */
export const newId = (): string => v7();
