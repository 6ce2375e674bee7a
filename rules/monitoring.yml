# Monitoring, analytics and feature flags.

- id: grafana-service-account-token
  name: Grafana service account token
  severity: high
  keywords: [glsa_]
  pattern: "glsa_[A-Za-z0-9]{28,44}_[0-9a-f]{8}"
  checksum: crc32-hex-le
  matches: ["glsa_<alnum:32>_<hex:8>"]
  rejects: ["glsa_<alnum:2>_<hex:2>"]

- id: grafana-cloud-token
  name: Grafana Cloud access policy token
  severity: high
  keywords: [glc_]
  pattern: "glc_eyJ[A-Za-z0-9+/]{60,400}={0,2}"
  matches: ["glc_eyJ<b64:100-160>"]
  rejects: ["glc_eyJ<b64:2>"]

- id: grafana-legacy-key
  name: Grafana older API key
  severity: high
  keywords: [eyJrIjoi]
  pattern: "eyJrIjoi[A-Za-z0-9+/]{56,300}={0,2}"
  matches: ["eyJrIjoi<b64:72-120>"]
  rejects: ["eyJrIjoi<b64:2>"]

- id: sentry-user-token
  name: Sentry user auth token
  severity: high
  keywords: [sntryu_, sntrya_, sntryi_, sntrym_]
  pattern: "sntry[uaim]_[0-9a-f]{51,96}"
  matches: ["sntryu_<hex:64>", "sntrya_<hex:64>", "sntryi_<hex:64>", "sntrym_<hex:64>"]
  rejects: ["sntryu_<hex:2>"]

- id: sentry-org-token
  name: Sentry organisation auth token
  severity: high
  keywords: [sntrys_]
  pattern: "sntrys_eyJ[A-Za-z0-9+/]{60,400}={0,2}_[A-Za-z0-9+/]{36,60}"
  matches: ["sntrys_eyJpYXQiO<b64:50-70>LCJyZWdpb25fdXJs<b64:50-80>_<b64:43>"]
  rejects: ["sntrys_eyJpYXQiO<b64:2>LCJyZWdpb25fdXJs<b64:2>_<b64:2>"]

- id: datadog-token
  name: Datadog access token or application key
  severity: high
  keywords: [ddpat_, ddsat_, ddapp_]
  pattern: 'dd(?:pat|sat|app)_\w{28,120}'
  matches: ["ddpat_<alnum:22>_<alnum:46>", "ddsat_<alnum:60>", "ddapp_<alnum:34>"]
  rejects: ["ddpat_<alnum:2>_<alnum:2>"]

- id: sentry-dsn
  name: Sentry client DSN
  severity: low
  keywords: [".ingest."]
  lead: 54
  pattern: '[0-9a-f]{32}@o\d{1,20}\.ingest\.(?:[a-z]{2}\.)?sentry\.io/\d{1,20}'
  matches:
    - "https://<hex:32>@o<digit:6-16>.ingest.sentry.io/<digit:7-16>"
    - "https://<hex:32>@o<digit:6-16>.ingest.us.sentry.io/<digit:7-16>"
  rejects: ["https://<hex:2>@o<digit:2>.ingest.sentry.io/<digit:2>"]

- id: newrelic-user-key
  name: New Relic user API key
  severity: high
  keywords: [NRAK-]
  pattern: "NRAK-[A-Z0-9]{21,41}"
  matches: ["NRAK-<upper:27>"]
  rejects: ["NRAK-<upper:2>"]

- id: newrelic-admin-key
  name: New Relic admin or REST API key
  severity: high
  keywords: [NRAA-, NRRA-]
  pattern: "NR[AR]A-[0-9a-fA-F]{24,50}"
  matches: ["NRAA-<hex:27>", "NRRA-<hex:42>"]
  rejects: ["NRAA-<hex:2>"]

- id: newrelic-license-key
  name: New Relic ingest licence key
  severity: high
  keywords: [NRAL]
  lead: 50
  pattern: "(?:eu01xx)?[0-9a-f]{22,40}(?:FFFF)?NRAL"
  matches: ["<hex:32>FFFFNRAL", "eu01xx<hex:26>FFFFNRAL", "<hex:36>NRAL"]
  rejects: ["<hex:2>FFFFNRAL"]

- id: newrelic-insights-key
  name: New Relic Insights insert or query key
  severity: high
  keywords: [NRII-, NRIQ-]
  pattern: '(?:NRII-|NRIQ-)[\w-]{25,48}'
  matches: ["NRII-<b64url:32>", "NRIQ-<b64url:32>"]
  rejects: ["NRII-<b64url:2>"]

- id: newrelic-browser-key
  name: New Relic browser agent key
  severity: low
  keywords: [NRJS-, NRBR-]
  pattern: "(?:NRJS-|NRBR-)[0-9a-f]{15,29}"
  matches: ["NRJS-<hex:19>", "NRBR-<hex:19>"]
  rejects: ["NRJS-<hex:2>"]

- id: dynatrace-token
  name: Dynatrace API or platform token
  severity: high
  keywords: [dt0c, dt0s]
  pattern: 'dt0[cs]\d\d\.[A-Z0-9]{8,32}\.[A-Z0-9]{52,90}'
  matches: ["dt0c01.<b32:24>.<b32:64>", "dt0s16.<b32:24>.<b32:64>"]
  rejects: ["dt0c01.<b32:2>.<b32:2>"]

- id: posthog-personal-key
  name: PostHog personal or project secret key
  severity: high
  keywords: [phx_, phs_, pha_, phr_]
  pattern: "phx_[A-Za-z0-9]{34,72}|ph[sar]_[A-Za-z0-9]{35,72}"
  matches: ["phx_<alnum:43-48>", "phs_<alnum:44-48>", "pha_<alnum:40-43>", "phr_<alnum:40-43>"]
  rejects: ["phx_<alnum:2>"]

- id: posthog-project-key
  name: PostHog project key
  severity: low
  keywords: [phc_]
  pattern: "phc_[A-Za-z0-9]{34,65}"
  matches: ["phc_<alnum:43>"]
  rejects: ["phc_<alnum:2>"]

- id: axiom-token
  name: Axiom API or personal token
  severity: high
  keywords: [xaat-, xapt-]
  pattern: "(?:xaat-|xapt-)[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["xaat-<uuid>", "xapt-<uuid>"]
  rejects: ["xaat-<hex:8>"]

- id: rootly-key
  name: Rootly API key
  severity: high
  keywords: [rootly_]
  pattern: "rootly_[0-9a-f]{51,96}"
  matches: ["rootly_<hex:64>"]
  rejects: ["rootly_<hex:2>"]

- id: segment-token
  name: Segment Public API token
  severity: high
  keywords: [sgp_]
  pattern: "sgp_[A-Za-z0-9]{51,96}"
  matches: ["sgp_<alnum:64>"]
  rejects: ["sgp_<alnum:2>"]

- id: launchdarkly-key
  name: LaunchDarkly API token or server SDK key
  severity: high
  context: [launchdarkly, ld_sdk, ld_api]
  pattern: "(?:api|sdk)-[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["launchdarkly: api-<uuid>", "launchdarkly: sdk-<uuid>"]
  rejects: ["api-<uuid>"]

- id: statsig-server-key
  name: Statsig server secret
  severity: high
  keywords: [secret-]
  context: [statsig]
  pattern: "secret-[A-Za-z0-9]{32,65}"
  matches: ["statsig: secret-<alnum:40-43>"]
  rejects: ["secret-<alnum:40-43>"]
