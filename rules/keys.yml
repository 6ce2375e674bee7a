# Key and token formats that belong to no one provider.

- id: pem-private-key
  name: Private key
  severity: critical
  keywords: ["-BEGIN ", "- BEGIN "]
  lead: 4
  # The body may be cut short, and its lines may be escaped or be strings joined in code.
  pattern: '-{4,5} ?BEGIN [A-Z0-9 ]{0,24}PRIVATE KEY(?: BLOCK)? ?-{4,5}(?:(?:[^-]|-(?!--)){60,14000}-{4,5} ?END [A-Z0-9 ]{0,24}PRIVATE KEY(?: BLOCK)? ?-{4,5}|(?:(?:\s|\\[rn]){1,40}[A-Za-z0-9+/]{40,4000}={0,2}(?![A-Za-z0-9+/])){1,200})'
  check: private-key
  matches:
    - "<dash:5>BEGIN PRIVATE KEY<dash:5>\nMC4C<b64:60>\n<dash:5>END PRIVATE KEY<dash:5>"
    - "<dash:5>BEGIN OPENSSH PRIVATE KEY<dash:5>\n<b64:70>\n<b64:70>\n"
    - '"<dash:5>BEGIN RSA PRIVATE KEY<dash:5>\n<b64:64>\n<b64:64>\n<dash:5>END RSA PRIVATE KEY<dash:5>\n"'
    - "<dash:5>BEGIN PGP PRIVATE KEY BLOCK<dash:5>\n\n<b64:64>\n<b64:64>\n=<b64:4>\n<dash:5>END PGP PRIVATE KEY BLOCK<dash:5>"
  rejects:
    - "<dash:5>BEGIN PRIVATE KEY<dash:5>\n...\n<dash:5>END PRIVATE KEY<dash:5>"
    - "<dash:5>BEGIN PUBLIC KEY<dash:5>\n<b64:64>\n<b64:64>\n<dash:5>END PUBLIC KEY<dash:5>"
    - "<dash:5>BEGIN CERTIFICATE<dash:5>\n<b64:64>\n<b64:64>\n<dash:5>END CERTIFICATE<dash:5>"

- id: pem-private-key-end
  name: End of a private key
  severity: high
  keywords: ["-END "]
  lead: 4
  pattern: "-{5}END [A-Z0-9 ]{0,24}PRIVATE KEY"
  check: private-key-end
  fallback: true
  matches: ["<b64:64>\n<b64:64>\n<b64:22>==\n<dash:5>END RSA PRIVATE KEY<dash:5>"]
  rejects: ["contents\n<dash:5>END RSA PRIVATE KEY<dash:5>"]

- id: putty-private-key
  name: PuTTY private key
  severity: critical
  keywords: ["Private-Lines:"]
  pattern: 'Private-Lines: \d{1,3}\s{1,4}(?<secret>[A-Za-z0-9+/]{40,64}={0,2}(?:\s{1,4}[A-Za-z0-9+/]{2,64}={0,2}$){0,100})'
  check: private-key
  matches: ["Private-Lines: 2\n<b64:64>\n<b64:22>==\nPrivate-MAC: <hex:40>"]
  rejects: ["Public-Lines: 2\n<b64:64>\n<b64:22>=="]

- id: der-private-key
  name: Private key with no PEM lines
  severity: critical
  pattern: "M[C-I][A-Za-z0-9+/]{58,12000}={0,2}"
  check: private-key
  matches: ["MIIEvQIBADAN<b64:400>", "MHcCAQEEI<b64:150>", "MC4CAQAw<b64:56>"]
  rejects: ["MIIBIjANBgkq<b64:380>", "MIIBCgKCAQEA<b64:340>"]

- id: encoded-key-store
  name: Key store in base64
  severity: critical
  # JKS, JCEKS, and PKCS#12 with and without its length
  keywords: [/u3+7QAAAA, zs7OzgAAAA, IBAzCC, MIACAQMwg]
  lead: 6
  insideWords: true
  pattern: '(?:/u3\+7QAAAA|zs7OzgAAAA|MII[\w+/]{3}IBAzCC|MIACAQMwg)[A-Za-z0-9+/]{40,16000}(?:\r?\n[ \t]{0,40}[A-Za-z0-9+/]{2,80}(?=={0,2}["'']?$)){0,200}={0,2}'
  check: key-store
  matches: ["/u3+7QAAAAIA<b64:40>KwYBBAEqAhEB<b64:400>"]
  rejects: ["/u3+7QAAAAIA<b64:452>"]

- id: xml-private-key
  name: Private RSA key in XML
  severity: critical
  keywords: ["<D>"]
  pattern: "<D>(?<secret>[A-Za-z0-9+/]{60,1400}={0,2})</D>"
  check: private-key
  matches: ["<RSAKeyValue><Exponent>AQAB</Exponent><D><b64:342>==</D></RSAKeyValue>"]
  rejects: ["<RSAKeyValue><Modulus><b64:342>==</Modulus></RSAKeyValue>"]

- id: jwk-private-key
  name: Private JSON Web Key
  severity: high
  keywords: [kty]
  pattern: 'kty(?=["'']? ?[:=])'
  check: private-web-key
  matches:
    - '{"kty":"OKP","crv":"Ed25519","d":"<b64url:43>"}'
    - "const key = {\n  n: '<b64url:342>',\n  d: '<b64url:342>',\n  kty: 'RSA',\n};"
  rejects: ['{"kty":"OKP","crv":"Ed25519","x":"<b64url:43>"}']

- id: jwk-symmetric-key
  name: Symmetric JSON Web Key
  severity: high
  keywords: [kty]
  pattern: 'kty(?=["'']? ?(?:=>|[:=]) ?["'']?oct)'
  check: symmetric-web-key
  matches: ['{"kty":"oct","k":"<b64url:43>"}']
  rejects: ['{"k":"<b64url:43>"}']

- id: jwt
  name: JSON Web Token
  severity: high
  keywords: [eyJ]
  pattern: 'eyJ[\w-]{12,600}\.eyJ[\w-]{10,12000}\.[\w-]{20,1400}'
  check: jwt
  matches: ["eyJ<b64url:33>.eyJ<b64url:120>.<b64url:43>"]
  rejects: ["eyJ<b64url:33>.eyJ<b64url:120>."]

- id: openai-style-key
  name: API key in OpenAI's style
  severity: high
  keywords: [sk-]
  pattern: "sk-(?:[a-z0-9]{2,8}-){0,2}[A-Za-z0-9]{32,120}"
  matches: ['client("sk-<alnum:48>")']
  rejects: ['class="sk-fading-circle"']
