export interface Code {
  code: string;
  meaning: string;
}

export const codesOf = (codes: readonly { code: string }[]): string[] => codes.map(({ code }) => code);
