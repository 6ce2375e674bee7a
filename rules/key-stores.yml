# Secret managers and encryption keys.

- id: vault-service-token
  name: HashiCorp Vault service token
  severity: critical
  keywords: [hvs.]
  pattern: 'hvs\.[\w-]{20,300}'
  matches: ["hvs.CAES<b64url:87-110>", "hvs.<alnum:24>"]
  rejects: ["hvs.CAES<b64url:2>"]

- id: vault-batch-token
  name: HashiCorp Vault batch token
  severity: critical
  keywords: [hvb.]
  pattern: 'hvb\.[\w-]{100,500}'
  matches: ["hvb.AAAAAQ<b64url:132-220>"]
  rejects: ["hvb.AAAAAQ<b64url:2>"]

- id: vault-recovery-token
  name: HashiCorp Vault recovery token
  severity: critical
  keywords: [hvr.]
  pattern: 'hvr\.[\w-]{20,300}'
  matches: ["hvr.<alnum:24-130>"]
  rejects: ["hvr.<alnum:2>"]

- id: doppler-token
  name: Doppler personal, CLI, service or service account token
  severity: critical
  keywords: [dp.pt., dp.ct., dp.st., dp.sa., dp.scim., dp.audit.]
  pattern: 'dp\.(?:pt|ct|sa|scim|audit|st(?:\.[\w-]{2,35})?)\.[A-Za-z0-9]{34,60}'
  matches:
    - "dp.pt.<alnum:40-44>"
    - "dp.ct.<alnum:40-44>"
    - "dp.st.<lower:3-12>.<alnum:40-44>"
    - "dp.sa.<alnum:40-44>"
    - "dp.scim.<alnum:40-44>"
    - "dp.audit.<alnum:40-44>"
  rejects: ["dp.pt.<alnum:2>"]

- id: onepassword-service-token
  name: 1Password service account token
  severity: critical
  keywords: [ops_eyJ]
  pattern: "ops_eyJ[A-Za-z0-9+/]{250,2000}={0,2}"
  matches: ["ops_eyJ<b64:600-850>"]
  rejects: ["ops_eyJ<b64:2>"]

- id: onepassword-secret-key
  name: 1Password account Secret Key
  severity: critical
  keywords: [A3-]
  pattern: "A3-[A-Z0-9]{6}-[A-Z0-9]{6}-?[A-Z0-9]{5}(?:-[A-Z0-9]{5}){3}"
  matches:
    - "A3-<upper:6>-<upper:6>-<upper:5>-<upper:5>-<upper:5>-<upper:5>"
    - "A3-<upper:6>-<upper:11>-<upper:5>-<upper:5>-<upper:5>"
  rejects: ["A3-<upper:2>-<upper:2>-<upper:2>-<upper:2>-<upper:2>-<upper:2>"]

- id: infisical-service-token
  name: Infisical service token
  severity: high
  lead: 3
  pattern: 'st\.[0-9a-f]{8}-[0-9a-f-]{27}\.[0-9a-f]{24,48}(?:\.[0-9a-f]{24,48})?'
  matches: ["st.<uuid>.<hex:32>.<hex:32>"]
  rejects: ["st.<hex:8>.<hex:2>.<hex:2>"]

- id: age-secret-key
  name: age private identity
  severity: critical
  keywords: [AGE-SECRET-KEY-1, AGE-SECRET-KEY-PQ-1]
  pattern: "AGE-SECRET-KEY-(?:PQ-)?1[A-Z0-9]{50,70}"
  checksum: bech32
  homeMade: true
  matches: ["AGE-SECRET-KEY-1<upper:58>", "AGE-SECRET-KEY-PQ-1<upper:58>"]
  rejects: ["AGE-SECRET-KEY-1<upper:2>"]

- id: nats-seed
  name: NATS NKey user, account or operator seed
  severity: high
  context: [nats, nkey, seed]
  pattern: "S[UAO][A-Z2-7]{54,58}"
  homeMade: true
  matches: ["nats: SU<b32:56>", "nats: SA<b32:56>", "nats: SO<b32:56>"]
  rejects: ["SU<b32:56>"]

- id: wallet-mnemonic
  name: Wallet recovery phrase
  severity: critical
  keywords:
    [mnemonic, "seed phrase", seed_phrase, seedPhrase, "recovery phrase", recovery_phrase, recoveryPhrase]
  pattern: '(?:mnemonic|(?:seed|recovery)[ _]?phrase)\w{0,20}["'']?(?:[ :=(,]|\|\||\?\?|\s){1,20}["''`]?(?<secret>[a-z]{3,8}(?: [a-z]{3,8}){11,23})(?=["''`]| {0,8}$)'
  ignoreCase: true
  insideWords: true
  check: mnemonic
  matches: ['MNEMONIC="<words:12>"']
  rejects: ['MNEMONIC="test test test test test test test test test test test junk"']

- id: wallet-account-key
  name: Wallet key in a list of accounts
  severity: critical
  pattern: '(?=(?:0x)?[0-9a-fA-F]{64})(?<=accounts"? ?[:=] ?\[[^\]]{0,600}["''`])(?:0x)?[0-9a-fA-F]{64}'
  check: random
  matches: ['accounts: ["0x<hex:64>"]']
  rejects: ['hashes: ["0x<hex:64>"]']

- id: laravel-app-key
  name: Laravel application encryption key
  severity: high
  keywords: ["base64:"]
  context: [app_key]
  pattern: "base64:[A-Za-z0-9+/]{40,48}={0,2}"
  homeMade: true
  matches: ["app_key: base64:<b64:43>="]
  rejects: ["base64:<b64:43>="]
