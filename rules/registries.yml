# Package registries.

- id: npm-token
  name: npm access token
  severity: critical
  keywords: [npm_]
  pattern: "npm_[A-Za-z0-9]{28,54}"
  checksum: crc32-base62
  matches: ["npm_<alnum:36>"]
  rejects: ["npm_<alnum:2>"]

- id: pypi-token
  name: PyPI upload token
  severity: critical
  keywords: [pypi-]
  pattern: 'pypi-Ag[\w-]{70,1000}'
  matches: ["pypi-AgEIcHlwaS5vcmcCJ<b64url:150-200>"]
  rejects: ["pypi-AgEIcHlwaS5vcmcCJ<b64url:2>"]

- id: rubygems-key
  name: RubyGems API key
  severity: critical
  keywords: [rubygems_]
  pattern: "rubygems_[0-9a-f]{38,72}"
  matches: ["rubygems_<hex:48>"]
  rejects: ["rubygems_<hex:2>"]

- id: nuget-key
  name: NuGet nuget.org API key
  severity: high
  keywords: [oy2]
  pattern: "oy2[a-z0-9]{37,54}"
  matches: ["oy2<lower:43>"]
  rejects: ["oy2<lower:2>"]

- id: crates-io-token
  name: crates.io API token
  severity: high
  keywords: [cio]
  context: [crates, cargo]
  pattern: "cio[A-Za-z0-9]{28,40}"
  matches: ["crates: cio<alnum:32>"]
  rejects: ["cio<alnum:32>"]

- id: clojars-token
  name: Clojars deploy token
  severity: high
  keywords: [CLOJARS_]
  pattern: "CLOJARS_[0-9a-f]{48,90}"
  matches: ["CLOJARS_<hex:60>"]
  rejects: ["CLOJARS_<hex:2>"]

- id: packagist-token
  name: Private Packagist organisation or user token
  severity: high
  keywords: [packagist_ort_, packagist_out_, packagist_uut_]
  pattern: "(?:packagist_ort_|packagist_out_|packagist_uut_)[0-9a-f]{54,102}"
  matches: ["packagist_ort_<hex:68>", "packagist_out_<hex:68>", "packagist_uut_<hex:68>"]
  rejects: ["packagist_ort_<hex:2>"]

- id: dockerhub-token
  name: Docker Hub personal or organisation token
  severity: high
  keywords: [dckr_pat_, dckr_oat_]
  pattern: 'dckr_pat_[\w-]{21,41}|dckr_oat_[\w-]{25,48}'
  matches: ["dckr_pat_<b64url:27>", "dckr_oat_<b64url:32>"]
  rejects: ["dckr_pat_<b64url:2>"]

- id: jfrog-api-key
  name: JFrog Artifactory API key
  severity: high
  keywords: [AKCp]
  pattern: "AKCp[A-Za-z0-9]{55,104}"
  matches: ["AKCp<b58:69>"]
  rejects: ["AKCp<b58:2>"]

- id: jfrog-reference-token
  name: JFrog reference or identity token
  severity: high
  keywords: [cmVmdGtu]
  pattern: "cmVmdGtu[A-Za-z0-9]{44,80}"
  matches: ["cmVmdGtuOjAxOj<alnum:50>"]
  rejects: ["cmVmdGtuOjAxOj<alnum:2>"]

- id: cloudsmith-key
  name: Cloudsmith API key
  severity: high
  keywords: [csa_]
  pattern: "csa_[A-Za-z0-9]{32,54}"
  matches: ["csa_<hex:30><alnum:6>"]
  rejects: ["csa_<hex:2><alnum:2>"]

- id: openvsx-token
  name: Open VSX publisher token
  severity: high
  keywords: [ovsxat_, ovsxp_]
  pattern: "(?:ovsxat_|ovsxp_)[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["ovsxat_<uuid>", "ovsxp_<uuid>"]
  rejects: ["ovsxat_<hex:8>"]
