/** Values that look as random as keys, and open nothing. */
import { patternSigns, type Signs } from "../signs.js";

export const CIPHERTEXT: Signs<string> = patternSigns({
  "SOPS's or Jasypt's ciphertext": /^ENC[[(]/i,
  "Spring's ciphertext": /^\{(?:cipher|aes)[\w-]*\}/i,
  "a vault's or dotenvx's ciphertext": /^(?:\$ANSIBLE_VAULT|encrypted:|vault:v\d:)/i,
  "ejson's ciphertext": /^EJ\[\d:/,
  "a sealed secret": /^Ag[\w+/]{300}/,
  "an IV, data and a MAC": /^(?:\d\.)?[\w+/]{16,}=*(?:\|[\w+/]{16,}=*){1,2}$/,
  "a crypt hash": /^(?:\w+:)?\$+(?:[1256y]|2[abxy]|apr1|argon2\w*|pbkdf2[\w-]*|scrypt)\$+[\w./=,$+-]{16,}$/i,
  "a phpass hash": /^\$[PH]\$[\w./]{31}$/,
  "an LDAP or Spring hash": /^\{(?:s?sha\d*|bcrypt|s?md5|crypt|pbkdf2|argon2)[\w-]*\}/i,
  "a hash that names its function": /^:?(?:pbkdf2|scrypt|argon2|bcrypt|scram-sha)[\w-]*[:$]/i,
  "a digest that names its function": /^(?:sha-?(?:1|224|256|384|512)|md5|h1)[-:$=][\w+/=$:-]{16,}$/i,
});

const SEQUENCE = 0x30;
const INTEGER = 0x02;
const OPENS_DER = /^M[A-Za-z0-9+/]{39}/;

/** What base64 DER holds. PKCS#1, PKCS#8 and SEC1 private keys open with a version, the integer 0 or 1. */
export function derContent(value: string): "private" | "public" | undefined {
  if (!OPENS_DER.test(value)) return undefined;
  const bytes = Buffer.from(value.slice(0, 16), "base64");
  const lengthBytes = (bytes[1] as number) > 0x80 ? (bytes[1] as number) - 0x80 : 0;
  if (bytes[0] !== SEQUENCE || lengthBytes > 2) return undefined;
  const [tag, length, version = 0] = bytes.subarray(2 + lengthBytes);
  if (tag === INTEGER && length === 1 && version <= 1) return "private";
  return tag === SEQUENCE || (tag === INTEGER && lengthBytes > 0) ? "public" : undefined;
}

export const PUBLIC: Signs<string> = {
  ...patternSigns({
    "an SSH public key": /^(?:ssh-(?:rsa|dss|ed25519)|ecdsa-sha2|AAAA[BCE][23][NV])/,
    "an age or NATS public key": /^(?:age1[a-z0-9]{58}|[ACNOU][A-D][A-Z2-7]{54}$)/,
    "PEM, which has rules of its own": /^(?:-----|LS0tLS1CRUdJTi)/,
    "a contract's address": /^0x[0-9a-fA-F]{40}$/,
  }),
  "a certificate or a public key": (value) => derContent(value) === "public",
};
