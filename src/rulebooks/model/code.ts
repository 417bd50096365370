export interface Code {
  code: string;
  meaning: string;
}

export const codesOf = (codes: readonly { code: string }[]): string[] => codes.map(({ code }) => code);

export const codesFrom = (meanings: Record<string, string>): Code[] =>
  Object.entries(meanings).map(([code, meaning]) => ({ code, meaning }));

export const GROUP_NUMBER = { pattern: /^[0-9A-Z]{1,6}$/, expected: 'one to six digits or capital letters' };
export const TYPE_CODE = { pattern: /^\d{2,3}$/, expected: 'two or three digits' };
