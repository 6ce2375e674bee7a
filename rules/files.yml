# Files that hold credentials by their format. Those that name their values (.pypirc, kube configs,
# cloud credential files, MCP configs) are covered by the generic rules as well.

- id: netrc-password
  name: Password in a .netrc file
  severity: high
  path: '(?:^|/)[._]?netrc$|\.authinfo$'
  pattern: '(?<!\S)password\s{1,20}"?(?<secret>[^\s"]{1,500})'
  check: password
  examplePath: .netrc
  matches: ["machine git.acme-corp.net login deploy password <lower:10>"]
  rejects: ["machine git.acme-corp.net login deploy password ${TOKEN}"]

- id: pgpass-password
  name: Password in a .pgpass file
  severity: high
  path: '(?:^|/)\.?pgpass(?:\.conf)?$'
  pattern: '^(?!#)(?:[^:\r\n]{1,200}:){4}(?<secret>[^\r\n]{0,200}\S)'
  check: password
  examplePath: .pgpass
  matches: ["db.acme-corp.net:5432:*:app:<lower:10>"]
  rejects: ["# hostname:port:database:username:password"]

- id: htpasswd-entry
  name: Password hash in an .htpasswd file
  severity: medium
  path: "ht(?:passwd|digest)[^/]*$"
  pattern: '^(?!#)[^:\s]{1,100}:(?:[^:\r\n]{1,100}:)?(?<secret>[^\s:]{8,200})'
  examplePath: .htpasswd
  homeMade: true
  matches: ["admin:$apr1$<alnum:8>$<alnum:22>"]
  rejects: ["# admin:disabled"]

- id: git-credentials
  name: Password in a .git-credentials file
  severity: high
  path: '(?:^|/)(?:\.git-|git/)credentials$'
  pattern: '://[^\s:/]{0,100}:(?<secret>[^\s/]{1,500})@'
  check: password
  examplePath: .git-credentials
  matches: ["https://deploy:<alpha:10>@git"]
  rejects: ["https://git.acme-corp.net"]

- id: registry-password
  name: Package registry credential
  severity: high
  path: '(?:^|/)\.?(?:npmrc|yarnrc(?:\.yml)?|pypirc)$'
  pattern: '(?:_auth(?:Token)?|_?password|npmAuth(?:Token|Ident))"?[ \t]{0,8}[=:][ \t]{0,8}"?(?<secret>[^\s"]{1,2000})'
  check: password
  examplePath: .npmrc
  matches: ["//registry.acme-corp.net/:_password=<b64:11>=", "_auth=<basic>"]
  rejects: ["//registry.acme-corp.net/:_authToken=${NPM_TOKEN}"]

- id: docker-auth
  name: Docker registry login
  severity: high
  keywords: ['"auth"']
  pattern: '"auth" ?: ?"(?<secret>[A-Za-z0-9+/]{10,4000}={0,2})"'
  check: authorization
  matches: ['{"auths":{"registry.acme-corp.net":{"auth":"<basic>"}}}']
  rejects: ['{"auth":"required"}']

- id: rails-master-key
  name: Rails master key
  severity: critical
  path: '(?:^|/)(?:master|credentials/[\w-]+)\.key$'
  pattern: "^[0-9a-f]{32}"
  examplePath: config/master.key
  homeMade: true
  matches: ["<hex:32>"]
  rejects: ["<hex:8>"]

- id: solana-key-file
  name: Solana key file
  severity: critical
  pattern: '(?<![^])(?:\xef\xbb\xbf)?(?<secret>\[(?:\s{0,8}(?:25[0-5]|2[0-4]\d|1?\d?\d),){63}\s{0,8}\d{1,3}\s{0,8}\])\s{0,4}(?![^])'
  path: '(?:^|/)(?:id|[^/]{0,80}(?:key|wallet|payer|authority|deployer|signer|solana)[^/]{0,80}|\w{43,44})\.json$'
  homeMade: true
  examplePath: target/deploy/app-keypair.json
  matches: ["[<bytes:64>]"]
  rejects: ["[<bytes:32>]"]

- id: secret-file
  name: File that holds only a secret
  severity: high
  path: '(?:^|/)(?:[\w.-]*[._-])?(?:password|passwd|pass|secret|token|api[_-]?key|secret[_-]key)(?:\.txt)?$|(?:^|/)\.?secrets/[\w-]+(?:\.txt)?$|\.key$'
  pattern: '(?<![^])(?:\xef\xbb\xbf)?(?<secret>(?![^\s=]{1,80}=[^\s=])(?=\S{0,500}\d)\S{8,500})\s{0,4}(?![^])'
  check: password
  fallback: true
  examplePath: secrets/db_password.txt
  matches: ["<human>\n"]
  rejects: ["Ask the operations team.\n"]

- id: saved-login
  name: Login saved by an editor or a deploy tool
  severity: high
  path: '(?:^|/)(?:sftp(?:-config)?\.json|ftp-(?:sync|simple)\.json|\.ftp(?:config|pass)|\.remote-sync\.json|deployment-config\.json|(?:sitemanager|recentservers|filezilla|webservers|datasources[\w.]*)\.xml|winscp\.ini|\.?s3cfg|\.?my\.cnf|\.msmtprc|rclone\.conf|auth\.json)$|\.(?:publishsettings|pubxml(?:\.user)?|tfstate(?:\.backup)?|tfvars(?:\.json)?)$'
  ignoreCase: true
  pattern: '(?:pass(?:word|phrase)?|userPWD)(?:"? {0,40}[:=] {0,4}"?|(?: encoding="\w{1,10}")?>)(?<secret>[^\s"''<>,[{][^\s"''<>,}]{3,500})'
  insideWords: true
  check: password
  examplePath: .vscode/sftp.json
  matches: ['{"host": "web.acme-corp.net", "password": "<alpha:10>"}']
  rejects: ['{"host": "web.acme-corp.net", "password": null}']

- id: cookie-jar
  name: Session cookie in a cookie jar
  severity: high
  pattern: '\t(?:TRUE|FALSE)(?=\t\d)'
  path: 'cookie[^/]*\.(?:txt|jar)$|cookie-?jar$'
  check: cookies
  examplePath: cookies.txt
  matches: ["shop.acme-corp.net\tFALSE\t/\tTRUE\t0\tsid\t<alnum:32>"]
  rejects: ["shop.acme-corp.net\tFALSE\t/\tTRUE\t0\ttheme\t<alnum:32>"]

- id: bundler-login
  name: Gem server login in a Bundler config
  severity: high
  keywords: [BUNDLE_]
  pattern: 'BUNDLE_[\w-]{1,120}[:=] ?["'']?[\w.@-]{1,100}:(?<secret>[^\s"''/]{4,200})'
  check: password
  matches: ['BUNDLE_GEMS__ACME__NET: "deploy:<alnum:16>"']
  rejects: ['BUNDLE_MIRROR__ALL: "https://gems.acme-corp.net"']

- id: csv-column
  name: Secret in a table's column
  severity: high
  path: '\.[ct]sv$'
  pattern: "(?<![^])[^]"
  insideWords: true
  check: csv-columns
  fallback: true
  examplePath: logins.csv
  matches: ["site,user,password\nshop.acme-corp.net,admin,<human>\n"]
  rejects: ["site,user,build\nshop.acme-corp.net,admin,<human>\n"]

- id: table-column
  name: Secret in a printed table
  severity: high
  # A program's output has no path.
  path: '^$|\.(?:log|out)$'
  pattern: "(?<![^])[^]"
  insideWords: true
  check: printed-table
  fallback: true
  examplePath: query.log
  matches: ["id|user|password\n1|admin|<human>\n"]
  rejects: ["id|user|build\n1|admin|<human>\n"]

- id: terraform-sensitive-value
  name: Sensitive value in Terraform state
  severity: high
  path: '\.tfstate(?:\.[\w.]{1,30})?$'
  pattern: '"(?:value|result)": ?"(?<secret>[^"\s]{6,2000})"(?=[^{}]{0,100}"(?:sensitive": ?true|special":))'
  check: password
  examplePath: terraform.tfstate
  matches: ['{"value": "<alnum:20>", "type": "string", "sensitive": true}']
  rejects: ['{"value": "<alnum:20>", "type": "string"}']
