# Code hosts and build services.

- id: github-pat
  name: GitHub personal access token
  severity: critical
  keywords: [ghp_]
  pattern: "ghp_[A-Za-z0-9]{30,100}"
  checksum: crc32-base62
  samples: ["16C7e42F292c"]
  matches: ["ghp_<alnum:36>"]
  rejects: ["ghp_<alnum:2>"]

- id: github-fine-grained-pat
  name: GitHub fine-grained personal access token
  severity: critical
  keywords: [github_pat_]
  pattern: 'github_pat_\w{60,160}'
  matches: ["github_pat_11<alnum:20>_<alnum:59>"]
  rejects: ["github_pat_11<alnum:2>_<alnum:2>"]

- id: github-oauth-token
  name: GitHub OAuth app access token
  severity: critical
  keywords: [gho_]
  pattern: "gho_[A-Za-z0-9]{28,54}"
  checksum: crc32-base62
  matches: ["gho_<alnum:36>"]
  rejects: ["gho_<alnum:2>"]

- id: github-app-token
  name: GitHub app user or installation token
  severity: critical
  keywords: [ghu_, ghs_]
  pattern: "(?:ghu_|ghs_)[A-Za-z0-9]{28,54}"
  checksum: crc32-base62
  matches: ["ghu_<alnum:36>", "ghs_<alnum:36>"]
  rejects: ["ghu_<alnum:2>"]

- id: github-app-jwt-token
  name: GitHub stateless installation token
  severity: critical
  keywords: [ghs_]
  pattern: 'ghs_\d{3,12}_eyJ[\w-]{10,200}\.eyJ[\w-]{50,2000}\.[\w-]{40,700}'
  matches: ["ghs_<digit:5-8>_eyJ<b64url:30-60>.eyJ<b64url:250-350>.<b64url:86>"]
  rejects: ["ghs_<digit:2>_eyJ<b64url:2>.eyJ<b64url:2>.<b64url:2>"]

- id: github-refresh-token
  name: GitHub app refresh token
  severity: critical
  keywords: [ghr_]
  pattern: "ghr_[A-Za-z0-9]{36,120}"
  checksum: crc32-base62
  matches: ["ghr_<alnum:76>"]
  rejects: ["ghr_<alnum:2>"]

- id: gitlab-pat
  name: GitLab personal, project or group access token
  severity: critical
  keywords: [glpat-]
  pattern: 'glpat-[\w-]{16,64}'
  matches: ["glpat-<b64url:20>"]
  rejects: ["glpat-<b64url:2>"]

- id: gitlab-routable-pat
  name: GitLab routable access token
  severity: critical
  keywords: [glpat-]
  pattern: 'glpat-[\w-]{24,300}\.(?:[a-z0-9]{2}\.)?[a-z0-9]{9}'
  checksum: crc32-base36
  matches: ["glpat-<b64url:27-60>.01.<lower:9>", "glpat-<b64url:27-60>.<lower:9>"]
  rejects: ["glpat-<b64url:2>.01.<lower:2>"]

- id: gitlab-runner-token
  name: GitLab runner token
  severity: high
  keywords: [glrt-, glrtr-, GR1348941]
  pattern: '(?:glrtr?-|GR1348941)[\w-]{16,300}(?:\.(?:[a-z0-9]{2}\.)?[a-z0-9]{9})?'
  matches:
    [
      "glrt-<b64url:20>",
      "glrtr-<alnum:41>",
      "glrt-t<digit:1>_<b64url:27-60>.<lower:9>",
      "GR1348941<b64url:20>",
    ]
  rejects: ["glrt-<b64url:2>"]

- id: gitlab-deploy-token
  name: GitLab deploy token
  severity: high
  keywords: [gldt-]
  pattern: 'gldt-[\w-]{16,30}'
  matches: ["gldt-<b64url:20>"]
  rejects: ["gldt-<b64url:2>"]

- id: gitlab-job-token
  name: GitLab CI job token
  severity: high
  keywords: [glcbt-]
  pattern: 'glcbt-[\w-]{20,64}'
  matches: ["glcbt-<alnum:1-5>_<b64url:20>"]
  rejects: ["glcbt-<alnum:2>_<b64url:2>"]

- id: gitlab-trigger-token
  name: GitLab pipeline trigger token
  severity: high
  keywords: [glptt-]
  pattern: 'glptt-[\w-]{20,64}'
  matches: ["glptt-<hex:40>"]
  rejects: ["glptt-<hex:2>"]

- id: gitlab-oauth-secret
  name: GitLab OAuth application secret
  severity: high
  keywords: [gloas-]
  pattern: "gloas-[0-9a-f]{51,96}"
  matches: ["gloas-<hex:64>"]
  rejects: ["gloas-<hex:2>"]

- id: gitlab-agent-token
  name: GitLab Kubernetes agent token
  severity: high
  keywords: [glagent-]
  pattern: 'glagent-[\w-]{40,75}'
  matches: ["glagent-<b64url:50>"]
  rejects: ["glagent-<b64url:2>"]

- id: gitlab-service-token
  name: GitLab feed, mail, SCIM, workspace or feature flag token
  severity: high
  keywords: [glft-, glimt-, glsoat-, glffct-, glwt-]
  pattern: 'gl(?:ft|imt|soat|ffct|wt)-[\w-]{16,64}'
  matches:
    ["glft-<b64url:20>", "glimt-<b64url:25>", "glsoat-<b64url:20>", "glffct-<b64url:20>", "glwt-<alnum:33>"]
  rejects: ["glft-<b64url:2>"]

- id: atlassian-api-token
  name: Atlassian API token
  severity: high
  keywords: [ATATT3]
  pattern: 'ATATT3[\w-]{140,260}=[0-9A-F]{8}'
  checksum: crc32-hex
  matches: ["ATATT3xFfGF0<b64url:171>=<HEX:8>"]
  rejects: ["ATATT3xFfGF0<b64url:2>=<HEX:2>"]

- id: atlassian-access-token
  name: Atlassian repository, workspace or organisation token
  severity: high
  keywords: [ATCTT3]
  pattern: 'ATCTT3[\w-]{140,260}=[0-9A-F]{8}'
  checksum: crc32-hex
  matches: ["ATCTT3xFfGN0<b64url:171>=<HEX:8>"]
  rejects: ["ATCTT3xFfGN0<b64url:2>=<HEX:2>"]

- id: bitbucket-app-password
  name: Bitbucket app password
  severity: high
  keywords: [ATBB]
  pattern: "ATBB[A-Za-z0-9]{28,40}"
  checksum: crc32-hex
  matches: ["ATBB<alnum:24><HEX:8>"]
  rejects: ["ATBB<alnum:2><HEX:2>"]

- id: bitbucket-datacenter-token
  name: Bitbucket Data Center token
  severity: high
  keywords: [BBDC-]
  pattern: "BBDC-[A-Za-z0-9+/]{35,66}"
  matches: ["BBDC-<b64:44>"]
  rejects: ["BBDC-<b64:2>"]

- id: sourcegraph-token
  name: Sourcegraph access token
  severity: high
  keywords: [sgp_]
  pattern: "sgp_(?:[0-9a-f]{16}_|local_)?[0-9a-f]{36,48}"
  matches: ["sgp_<hex:16>_<hex:40>", "sgp_local_<hex:40>", "sgp_<hex:40>"]
  rejects: ["sgp_<hex:2>_<hex:2>"]

- id: sourcegraph-cody-token
  name: Sourcegraph Cody gateway token
  severity: high
  keywords: [slk_]
  pattern: "slk_[0-9a-f]{56,80}"
  matches: ["slk_<hex:64>"]
  rejects: ["slk_<hex:2>"]

- id: circleci-token
  name: CircleCI personal or project token
  severity: high
  keywords: [CCIPAT_, CCIPRJ_]
  pattern: "(?:CCIPAT_|CCIPRJ_)[A-Za-z0-9]{17,33}_[0-9a-f]{32,60}"
  matches: ["CCIPAT_<alnum:22>_<hex:40>", "CCIPRJ_<alnum:22>_<hex:40>"]
  rejects: ["CCIPAT_<alnum:2>_<hex:2>"]

- id: buildkite-api-token
  name: Buildkite user API token
  severity: high
  keywords: [bkua_]
  pattern: "bkua_[a-z0-9]{36,80}"
  matches: ["bkua_<hex:40>", "bkua_<lower:53>"]
  rejects: ["bkua_<hex:2>"]

- id: buildkite-agent-token
  name: Buildkite agent, cluster or portal token
  severity: high
  keywords: [bkaa_, bkar_, bkct_, bkpat_]
  pattern: 'bk(?:aa|ar|ct|pat)_[\w-]{44,120}'
  matches: ["bkaa_<b64url:75>", "bkar_<b64url:73>", "bkct_<b64url:73>", "bkpat_<b64url:54>"]
  rejects: ["bkaa_<b64url:2>"]

- id: harness-token
  name: Harness personal or service account token
  severity: high
  keywords: [pat., sat.]
  pattern: '(?:pat\.|sat\.)[\w-]{17,33}\.[0-9a-f]{19,36}\.[A-Za-z0-9]{16,30}'
  matches: ["pat.<b64url:22>.<hex:24>.<alnum:20>", "sat.<b64url:22>.<hex:24>.<alnum:20>"]
  rejects: ["pat.<b64url:2>.<hex:2>.<alnum:2>"]

- id: teamcity-token
  name: JetBrains TeamCity access token
  severity: high
  keywords: [eyJ0eXAiOiAiVENW]
  pattern: 'eyJ0eXAiOiAiVENWMiJ9\.[\w-]{28,54}\.[\w-]{36,72}'
  matches: ["eyJ0eXAiOiAiVENWMiJ9.<b64url:36>.<b64url:48>"]
  rejects: ["eyJ0eXAiOiAiVENWMiJ9.<b64url:2>.<b64url:2>"]

- id: octopus-api-key
  name: Octopus Deploy API key
  severity: high
  keywords: [API-]
  context: [octopus]
  pattern: "API-[A-Z0-9]{24,40}"
  matches: ["octopus: API-<upper:26>"]
  rejects: ["API-<upper:26>"]

- id: sonarqube-token
  name: SonarQube token
  severity: high
  keywords: [squ_, sqp_, sqa_]
  pattern: "(?:squ_|sqp_|sqa_)[0-9a-f]{32,60}"
  matches: ["squ_<hex:40>", "sqp_<hex:40>", "sqa_<hex:40>"]
  rejects: ["squ_<hex:2>"]

- id: sonarcloud-token
  name: SonarQube Cloud token
  severity: high
  keywords: [sqco_]
  pattern: "sqco_[A-Za-z0-9]{47,89}"
  matches: ["sqco_<alnum:59>"]
  rejects: ["sqco_<alnum:2>"]

- id: prefect-api-key
  name: Prefect Cloud user key
  severity: high
  keywords: [pnu_]
  pattern: "pnu_[A-Za-z0-9]{28,54}"
  matches: ["pnu_<alnum:36>"]
  rejects: ["pnu_<alnum:2>"]

- id: triggerdev-key
  name: Trigger.dev environment secret key
  severity: high
  keywords: [tr_prod_, tr_dev_, tr_stg_]
  pattern: "(?:tr_prod_|tr_dev_|tr_stg_)[A-Za-z0-9]{16,30}"
  matches: ["tr_prod_<alnum:20>", "tr_dev_<alnum:20>", "tr_stg_<alnum:20>"]
  rejects: ["tr_prod_<alnum:2>"]

- id: inngest-signing-key
  name: Inngest signing key
  severity: high
  keywords: [signkey-prod-, signkey-test-]
  pattern: "(?:signkey-prod-|signkey-test-)[0-9a-f]{51,96}"
  matches: ["signkey-prod-<hex:64>", "signkey-test-<hex:64>"]
  rejects: ["signkey-prod-<hex:2>"]

- id: infracost-key
  name: Infracost API key
  severity: high
  keywords: [ico-]
  pattern: "ico-[A-Za-z0-9]{25,48}"
  matches: ["ico-<alnum:32>"]
  rejects: ["ico-<alnum:2>"]

- id: wakatime-key
  name: WakaTime API key
  severity: high
  keywords: [waka_]
  pattern: "waka_(?:(?:tok_|sec_|ref_)?[A-Za-z0-9]{32,100}|[0-9a-f]{8}-[0-9a-f-]{27})"
  matches: ["waka_<alnum:36-64>", "waka_<uuid>"]
  rejects: ["waka_<alnum:2>"]

- id: dependency-track-key
  name: Dependency-Track API key
  severity: high
  keywords: [odt_]
  pattern: "odt_(?:[A-Za-z0-9]{8}_)?[A-Za-z0-9]{30,80}"
  matches: ["odt_<alnum:32>", "odt_<alnum:8>_<alnum:32>"]
  rejects: ["odt_<alnum:2>"]

- id: stackhawk-key
  name: StackHawk API key
  severity: high
  keywords: [hawk.]
  pattern: 'hawk\.[\w-]{18,24}\.[\w-]{18,24}'
  matches: ["hawk.<alnum:20>.<alnum:20>"]
  rejects: ["hawk.<alnum:2>.<alnum:2>"]

- id: triggerdev-pat
  name: Trigger.dev personal access token
  severity: high
  keywords: [tr_pat_]
  pattern: "tr_pat_[A-Za-z0-9]{18,60}"
  matches: ["tr_pat_<alnum:20>"]
  rejects: ["tr_pat_<alnum:2>"]

- id: settlemint-token
  name: SettleMint access token
  severity: high
  keywords: [sm_pat_]
  pattern: "sm_pat_[A-Za-z0-9]{14,40}"
  matches: ["sm_pat_<alnum:16>"]
  rejects: ["sm_pat_<alnum:2>"]
