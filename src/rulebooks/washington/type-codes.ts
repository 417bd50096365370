/** Type codes 93 to 99 are those of retirees who have returned to work. */
export const isRetireeType = (typeCode: string | null | undefined): boolean => /^9[3-9]$/.test(typeCode ?? '');
