/** Tables with a 1 for each of some ASCII bytes. They are spelt out, since a regex for each would slow every start. */

export const ALNUM = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
export const WORD: string = `${ALNUM}_`;
export const BLANK = " \t\n\v\f\r";

export function byteSet(characters: string): Uint8Array {
  const set = new Uint8Array(256);
  for (let at = 0; at < characters.length; at++) set[characters.charCodeAt(at)] = 1;
  return set;
}
