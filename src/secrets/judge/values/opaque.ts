/** Values that look as random as keys, and open nothing. */
import { anyOf } from "../../../support/regex.js";

const ENCRYPTED = anyOf([
  // SOPS, Jasypt, Spring, Ansible Vault, dotenvx and Sealed Secrets
  /^ENC[[(]|^\{(?:cipher|aes)[\w-]*\}|^\$ANSIBLE_VAULT|^encrypted:|^vault:v\d:|^Ag[\w+/]{300}/i,
  // An IV, the data and a MAC
  /^(?:\d\.)?[\w+/]{16,}=*(?:\|[\w+/]{16,}=*){1,2}$/,
]);

const HASHED = anyOf([
  /^(?:\w+:)?\$+(?:[1256y]|2[abxy]|apr1|argon2\w*|pbkdf2[\w-]*|scrypt)\$+[\w./=,$+-]{16,}$|^\$[PH]\$[\w./]{31}$/,
  /^\{(?:s?sha\d*|bcrypt|s?md5|crypt|pbkdf2|argon2)[\w-]*\}|^:?(?:pbkdf2|scrypt|argon2|bcrypt|scram-sha)[\w-]*[:$]/i,
  /^(?:sha-?(?:1|224|256|384|512)|md5|h1)[-:$=][\w+/=$:-]{16,}$/i,
]);

export const isCiphertext = (value: string): boolean => ENCRYPTED.test(value) || HASHED.test(value);

const SEQUENCE = 0x30;
const INTEGER = 0x02;

/** What base64 DER holds. PKCS#1, PKCS#8 and SEC1 private keys open with a version, the integer 0 or 1. */
export function derContent(value: string): "private" | "public" | undefined {
  if (!/^M[A-Za-z0-9+/]{39}/.test(value)) return undefined;
  const bytes = Buffer.from(value.slice(0, 16), "base64");
  const lengthBytes = (bytes[1] as number) > 0x80 ? (bytes[1] as number) - 0x80 : 0;
  if (bytes[0] !== SEQUENCE || lengthBytes > 2) return undefined;
  const [tag, length, version = 0] = bytes.subarray(2 + lengthBytes);
  if (tag === INTEGER && length === 1 && version <= 1) return "private";
  return tag === SEQUENCE || (tag === INTEGER && lengthBytes > 0) ? "public" : undefined;
}

/** SSH, age and NATS public keys, PEM armour (which has rules of its own) plain or in base64, and contract addresses. */
const PUBLIC =
  /^(?:ssh-(?:rsa|dss|ed25519)|ecdsa-sha2|AAAA[BCE][23][NV]|age1[a-z0-9]{58}|[ACNOU][A-D][A-Z2-7]{54}$|LS0tLS1CRUdJTi|-----|0x[0-9a-fA-F]{40}$)/;

export const isPublic = (value: string): boolean => PUBLIC.test(value) || derContent(value) === "public";
