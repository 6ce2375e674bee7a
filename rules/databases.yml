# Hosted databases and data platforms.

- id: mongodb-atlas-secret
  name: MongoDB Atlas service account secret
  severity: high
  keywords: [mdb_sa_sk_]
  pattern: 'mdb_sa_sk_[\w-]{32,60}'
  matches: ["mdb_sa_sk_<b64url:40>"]
  rejects: ["mdb_sa_sk_<b64url:2>"]

- id: supabase-access-token
  name: Supabase management API token
  severity: high
  keywords: [sbp_]
  pattern: "sbp_(?:v0_|oauth_)?[0-9a-f]{36,56}"
  matches: ["sbp_<hex:40>", "sbp_v0_<hex:40>", "sbp_oauth_<hex:40>"]
  rejects: ["sbp_<hex:2>"]

- id: supabase-secret-key
  name: Supabase project secret key
  severity: high
  keywords: [sb_secret_]
  pattern: 'sb_secret_[\w-]{26,56}'
  matches: ["sb_secret_<b64url:22>_<b64url:8>"]
  rejects: ["sb_secret_<b64url:2>_<b64url:2>"]

- id: supabase-publishable-key
  name: Supabase project publishable key
  severity: low
  keywords: [sb_publishable_]
  pattern: 'sb_publishable_[\w-]{20,56}'
  matches: ["sb_publishable_<b64url:22>_<b64url:8>"]
  rejects: ["sb_publishable_<b64url:2>_<b64url:2>"]

- id: neon-api-key
  name: Neon API key
  severity: high
  keywords: [napi_]
  pattern: "napi_[a-z0-9]{51,96}"
  matches: ["napi_<lower:64>"]
  rejects: ["napi_<lower:2>"]

- id: planetscale-credential
  name: PlanetScale service token, password or OAuth token
  severity: high
  keywords: [pscale_tkn_, pscale_pw_, pscale_oauth_]
  pattern: '(?:pscale_tkn_|pscale_pw_|pscale_oauth_)[\w-]{34,65}'
  matches: ["pscale_tkn_<b64url:43>", "pscale_pw_<b64url:43>", "pscale_oauth_<b64url:43>"]
  rejects: ["pscale_tkn_<b64url:2>"]

- id: cockroachdb-key
  name: Cockroach Labs Cloud API key
  severity: high
  keywords: [CCDB1_]
  pattern: "CCDB1_[A-Za-z0-9]{17,33}_[A-Za-z0-9]{32,60}"
  matches: ["CCDB1_<alnum:22>_<alnum:40>"]
  rejects: ["CCDB1_<alnum:2>_<alnum:2>"]

- id: datastax-token
  name: DataStax Astra token
  severity: high
  keywords: ["AstraCS:"]
  pattern: "AstraCS:[A-Za-z0-9]{20,100}(?::[0-9a-f]{50,80})?"
  matches: ["AstraCS:<alpha:24>:<hex:64>", "AstraCS:<alnum:24>"]
  rejects: ["AstraCS:<alpha:2>:<hex:2>"]

- id: clickhouse-cloud-secret
  name: ClickHouse Cloud API secret
  severity: high
  keywords: ["4b1d"]
  context: [clickhouse]
  pattern: "4b1d[A-Za-z0-9]{34,46}"
  matches: ["clickhouse: 4b1d<alnum:38>"]
  rejects: ["4b1d<alnum:38>"]

- id: databricks-token
  name: Databricks personal access token
  severity: high
  keywords: [dapi]
  pattern: 'dapi[0-9a-f]{28,40}(?:-\d)?'
  matches: ["dapi<hex:32>", "dapi<hex:32>-<digit:1>"]
  rejects: ["dapi<hex:2>"]

- id: confluent-secret
  name: Confluent Cloud API secret
  severity: high
  keywords: [cflt]
  pattern: "cflt[A-Za-z0-9+/]{56,68}"
  checksum: crc32-base64-le
  matches: ["cflt<b64:60>"]
  rejects: ["cflt<b64:2>"]

- id: elastic-cloud-key
  name: Elastic Cloud API key
  severity: high
  keywords: [essu_]
  pattern: "essu_[A-Za-z0-9+/]{60,200}={0,2}"
  matches: ["essu_<b64:91>=", "essu_<b64:90>=="]
  rejects: ["essu_<b64:2>="]

- id: convex-deploy-key
  name: Convex deploy key
  severity: high
  keywords: ["|eyJ2"]
  lead: 58
  pattern: '(?:prod|dev|preview):[\w:-]{6,50}\|eyJ2[A-Za-z0-9+/]{30,120}={0,2}'
  matches: ["prod:<lower:5-9>-<lower:4-9>-<digit:3>|eyJ2MiI6I<b64:46>="]
  rejects: ["prod:<lower:2>-<lower:2>-<digit:2>|eyJ2MiI6I<b64:2>="]

- id: xata-key
  name: Xata API key
  severity: high
  keywords: [xau_]
  pattern: "xau_[A-Za-z0-9]{26,50}"
  matches: ["xau_<alnum:33>"]
  rejects: ["xau_<alnum:2>"]

- id: tigris-secret
  name: Tigris storage secret key
  severity: high
  keywords: [tsec_]
  pattern: 'tsec_[\w+-]{56,100}'
  matches: ["tsec_<b64url:70>"]
  rejects: ["tsec_<b64url:2>"]

- id: tinybird-token
  name: Tinybird workspace token
  severity: high
  keywords: [p.eyJ1I]
  pattern: 'p\.eyJ1I[\w-]{80,400}\.[\w-]{36,60}'
  matches: ["p.eyJ1I<b64url:130-170>.<b64url:43>"]
  rejects: ["p.eyJ1I<b64url:2>.<b64url:2>"]

- id: airtable-pat
  name: Airtable personal access token
  severity: high
  lead: 18
  pattern: 'pat[A-Za-z0-9]{14}\.[0-9a-f]{56,80}'
  matches: ["pat<alnum:14>.<hex:64>"]
  rejects: ["pat<alnum:2>.<hex:2>"]
