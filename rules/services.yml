# Other hosted services.

- id: notion-token
  name: Notion integration token
  severity: high
  keywords: [ntn_, nrt_]
  pattern: "n(?:tn|rt)_[A-Za-z0-9]{38,64}"
  matches: ["ntn_<digit:11><alnum:35>", "nrt_<alnum:40-55>"]
  rejects: ["ntn_<digit:2><alnum:2>"]

- id: notion-legacy-token
  name: Notion older integration token
  severity: high
  keywords: [secret_]
  pattern: '(?<![\w-])secret_[A-Za-z0-9]{38,65}'
  matches: ["secret_<alnum:43>"]
  rejects: ["pi_<alnum:24>_secret_<alnum:43>"]

- id: linear-key
  name: Linear personal API key
  severity: high
  keywords: [lin_api_]
  pattern: "lin_api_[A-Za-z0-9]{32,60}"
  matches: ["lin_api_<alnum:40>"]
  rejects: ["lin_api_<alnum:2>"]

- id: figma-token
  name: Figma access token
  severity: high
  keywords: [figd_, figp_]
  pattern: 'figd_[\w-]{32,60}|figp_[\w-]{32,81}'
  matches: ["figd_<b64url:40>", "figp_<b64url:40-54>"]
  rejects: ["figd_<b64url:2>"]

- id: postman-key
  name: Postman API key or collection access key
  severity: high
  keywords: [PMAK-, PMAT-]
  pattern: "PMAK-[0-9a-f]{19,36}-[0-9a-f]{27,51}|PMAT-[A-Z0-9]{20,39}"
  matches: ["PMAK-<hex:24>-<hex:34>", "PMAT-<upper:26>"]
  rejects: ["PMAK-<hex:2>-<hex:2>"]

- id: hubspot-token
  name: HubSpot private app token
  severity: high
  keywords: [pat-na1-, pat-na2-, pat-na3-, pat-eu1-, pat-ap1-]
  pattern: "pat-(?:na[123]|eu1|ap1)-[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["pat-na1-<uuid>", "pat-na2-<uuid>", "pat-eu1-<uuid>"]
  rejects: ["pat-na1-<hex:8>"]

- id: salesforce-access-token
  name: Salesforce session or access token
  severity: high
  keywords: ["00D"]
  pattern: '00D[A-Za-z0-9]{12,15}![\w.]{76,140}'
  matches: ["00D<alnum:12>!<word:96>"]
  rejects: ["00D<alnum:2>!<word:2>"]

- id: salesforce-refresh-token
  name: Salesforce OAuth refresh token
  severity: high
  keywords: ["5Aep861"]
  pattern: '5Aep861[\w.]{64,130}'
  matches: ["5Aep861<word:80-86>"]
  rejects: ["5Aep861<word:2>"]

- id: dropbox-token
  name: Dropbox short-lived access token
  severity: high
  lead: 5
  pattern: 'sl\.(?:u\.)?[\w-]{120,2400}'
  matches: ["sl.<b64url:135-150>"]
  rejects: ["sl.<b64url:2>"]

- id: contentful-pat
  name: Contentful management token
  severity: high
  keywords: [CFPAT-]
  pattern: 'CFPAT-[\w-]{34,65}'
  matches: ["CFPAT-<b64url:43>"]
  rejects: ["CFPAT-<b64url:2>"]

- id: asana-pat
  name: Asana personal access token
  severity: high
  lead: 21
  context: [asana]
  pattern: '[012]/\d{13,18}(?:/\d{13,18})?:[0-9a-f]{32}'
  matches: ["asana: 2/<digit:16>/<digit:16>:<hex:32>", "asana: 1/<digit:16>:<hex:32>"]
  rejects: ["2/<digit:16>/<digit:16>:<hex:32>"]

- id: clickup-token
  name: ClickUp personal token
  severity: high
  keywords: [pk_]
  pattern: 'pk_\d{7,12}_[A-Z0-9]{28,40}'
  matches: ["pk_<digit:8-9>_<upper:32>"]
  rejects: ["pk_<digit:2>_<upper:2>"]

- id: typeform-token
  name: Typeform personal token
  severity: high
  keywords: [tfp_]
  pattern: "tfp_[A-Za-z0-9]{35,66}_[A-Za-z0-9]{9,21}"
  matches: ["tfp_<alnum:44>_<alnum:12-14>"]
  rejects: ["tfp_<alnum:2>_<alnum:2>"]

- id: readme-key
  name: ReadMe API key
  severity: high
  keywords: [rdme_]
  pattern: "rdme_[a-z0-9]{56,105}"
  matches: ["rdme_<lower:70>"]
  rejects: ["rdme_<lower:2>"]

- id: adobe-client-secret
  name: Adobe OAuth client secret
  severity: high
  keywords: [p8e-]
  pattern: 'p8e-[\w-]{28,44}'
  matches: ["p8e-<alnum:32>"]
  rejects: ["p8e-<alnum:2>"]

- id: canva-client-secret
  name: Canva Connect client secret
  severity: high
  keywords: [cnvca]
  pattern: 'cnvca[\w-]{40,77}'
  matches: ["cnvca<b64url:51>"]
  rejects: ["cnvca<b64url:2>"]

- id: zoho-token
  name: Zoho OAuth token
  severity: high
  keywords: ["1000."]
  pattern: '1000\.[0-9a-f]{28,40}\.[0-9a-f]{28,40}'
  matches: ["1000.<hex:32>.<hex:32>"]
  rejects: ["1000.<hex:2>.<hex:2>"]

- id: mapbox-secret-token
  name: Mapbox secret token
  severity: high
  keywords: [sk.eyJ1]
  pattern: 'sk\.eyJ1[\w-]{40,240}\.[\w-]{18,32}'
  matches: ["sk.eyJ1Ijoi<alnum:55-80>.<alnum:22>"]
  rejects: ["sk.eyJ1Ijoi<alnum:2>.<alnum:2>"]

- id: mapbox-public-token
  name: Mapbox public token
  severity: low
  keywords: [pk.eyJ1]
  pattern: 'pk\.eyJ1[\w-]{40,240}\.[\w-]{18,32}'
  matches: ["pk.eyJ1Ijoi<alnum:55-80>.<alnum:22>"]
  rejects: ["pk.eyJ1Ijoi<alnum:2>.<alnum:2>"]

- id: maxmind-license-key
  name: MaxMind licence key
  severity: high
  keywords: ["_mmk"]
  lead: 41
  pattern: "[A-Za-z0-9]{6}_[A-Za-z0-9]{26,34}_mmk"
  matches: ["<alnum:6>_<alnum:29>_mmk"]
  rejects: ["<alnum:2>_<alnum:2>_mmk"]

- id: stytch-secret
  name: Stytch project secret
  severity: high
  keywords: [secret-live-, secret-test-]
  pattern: 'secret-(?:live|test)-[\w-]{30,50}=?'
  matches: ["secret-live-<b64url:35>=", "secret-test-<b64url:35>="]
  rejects: ["secret-live-<b64url:2>="]

- id: workos-key
  name: WorkOS API key
  severity: high
  keywords: [sk_live_a2V5Xz]
  pattern: "sk_live_a2V5Xz[A-Za-z0-9]{56,100}"
  matches: ["sk_live_a2V5Xz<alnum:69>"]
  rejects: ["sk_live_a2V5Xz<alnum:2>"]

- id: clerk-secret-key
  name: Clerk backend secret key
  severity: high
  keywords: [sk_live_, sk_test_]
  context: [clerk]
  pattern: "sk_(?:live|test)_[A-Za-z0-9]{32,50}"
  matches: ["clerk: sk_live_<alnum:42>", "clerk: sk_test_<alnum:42>"]
  rejects: ["sk_live_<alnum:42>"]

- id: liveblocks-secret-key
  name: Liveblocks secret key
  severity: high
  keywords: [sk_prod_, sk_dev_]
  pattern: '(?:sk_prod_|sk_dev_)[\w-]{51,96}'
  matches: ["sk_prod_<b64url:64>", "sk_dev_<b64url:64>"]
  rejects: ["sk_prod_<b64url:2>"]

- id: riot-key
  name: Riot Games API key
  severity: high
  keywords: [RGAPI-]
  pattern: "RGAPI-[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["RGAPI-<uuid>"]
  rejects: ["RGAPI-<hex:8>"]

- id: adafruit-key
  name: Adafruit IO key
  severity: high
  keywords: [aio_]
  pattern: '(?<![\w-])aio_[A-Za-z0-9]{26,34}'
  matches: ["aio_<alnum:28>"]
  rejects: ["aio_<alnum:2>"]

- id: calcom-key
  name: Cal.com API key
  severity: high
  keywords: [cal_]
  pattern: '(?<![\w-])cal_(?:live_)?[A-Za-z0-9]{30,40}'
  matches: ["cal_<hex:32>", "cal_live_<hex:32>"]
  rejects: ["cal_<hex:2>"]

- id: ory-token
  name: Ory API key
  severity: high
  keywords: [ory_pat_]
  pattern: "ory_pat_[A-Za-z0-9]{22,64}"
  matches: ["ory_pat_<alnum:24-48>"]
  rejects: ["ory_pat_<alnum:2>"]

- id: nylas-key
  name: Nylas API key
  severity: high
  keywords: [nyk_]
  pattern: "nyk_(?:v0_)?[A-Za-z0-9]{56,80}"
  matches: ["nyk_<alnum:67>", "nyk_v0_<alnum:64>"]
  rejects: ["nyk_<alnum:2>"]

- id: frameio-token
  name: Frame.io token
  severity: high
  keywords: [fio-u-]
  pattern: 'fio-u-[\w-]{56,80}'
  matches: ["fio-u-<b64url:64>"]
  rejects: ["fio-u-<b64url:2>"]

- id: builderio-key
  name: Builder.io private key
  severity: high
  keywords: [bpk-]
  pattern: "bpk-[0-9a-f]{28,40}"
  matches: ["bpk-<hex:32>"]
  rejects: ["bpk-<hex:2>"]

- id: dub-key
  name: Dub API key
  severity: high
  keywords: [dub_]
  pattern: '(?<![\w-])dub_[A-Za-z0-9]{22,32}'
  matches: ["dub_<alnum:24>"]
  rejects: ["dub_<alnum:2>"]

- id: unkey-key
  name: Unkey root key
  severity: high
  keywords: [unkey_]
  pattern: "unkey_[A-Za-z0-9]{20,48}"
  matches: ["unkey_<alnum:20-32>"]
  rejects: ["unkey_<alnum:2>"]

- id: zuplo-key
  name: Zuplo API key
  severity: high
  keywords: [zpka_]
  pattern: "zpka_[A-Za-z0-9]{28,40}_[0-9a-f]{8}"
  matches: ["zpka_<alnum:32>_<hex:8>"]
  rejects: ["zpka_<alnum:2>_<hex:2>"]

- id: intra42-secret
  name: 42 Intra client secret
  severity: high
  keywords: [s-s4t2ud-]
  pattern: "s-s4t2ud-[0-9a-f]{56,80}"
  matches: ["s-s4t2ud-<hex:64>"]
  rejects: ["s-s4t2ud-<hex:2>"]

- id: permit-key
  name: Permit.io API key
  severity: high
  keywords: [permit_key_]
  pattern: "permit_key_[A-Za-z0-9]{70,100}"
  matches: ["permit_key_<alnum:86>"]
  rejects: ["permit_key_<alnum:2>"]

- id: samsara-token
  name: Samsara API token
  severity: high
  keywords: [samsara_api_]
  pattern: "samsara_api_[A-Za-z0-9]{24,40}"
  matches: ["samsara_api_<alnum:26-32>"]
  rejects: ["samsara_api_<alnum:2>"]
