/** A table with a 1 for each ASCII byte that the class matches. */
export function byteSet(characters: RegExp): Uint8Array {
  const set = new Uint8Array(256);
  for (let byte = 0; byte < 128; byte++) set[byte] = Number(characters.test(String.fromCharCode(byte)));
  return set;
}
