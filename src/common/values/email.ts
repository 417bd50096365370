/** One bare address, with nothing that a mail header would read as a name, a list or a second line. */
export const isEmailAddress = (text: string): boolean =>
  text.length <= 250 &&
  /^[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*@([a-z\d]([a-z\d-]*[a-z\d])?\.)+[a-z\d-]{2,}$/i.test(text);
