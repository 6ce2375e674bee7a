# Secrets with no shape of their own, known by the name, header, flag or call that holds them.

- id: generic-password
  name: Password
  severity: high
  keywords: [pass, pwd, _pw, "pw=", psk, masterauth, kennwort, senha, contrasena]
  ignoreCase: true
  insideWords: true
  pattern: '(?:pass|pwd|_pw|(?<![\w/+])pw(?==)|psk|masterauth|kennwort|senha|contrasena)[\w.-]{0,40}'
  check: named-value
  fallback: true
  examplePath: settings.yml
  matches:
    - "DB_PASSWORD=<human>"
    - 'password: "<human>"'
    - "- name: DB_PASSWORD\n  value: <alnum:14>"
    - '<add key="SmtpPassword" value="<human>" />'
    - "Server=db;User Id=app;Password=<human>;Encrypt=true"
  rejects:
    - "password: ${DB_PASSWORD}"
    - "password: Mot de passe"
    - "password_file: /run/secrets/db"
    - "POSTGRES_PASSWORD: postgres"

- id: generic-secret
  name: Secret with a telling name
  severity: high
  keywords:
    [secret, token, key, auth, cred, salt, pepper, bearer, appid, encrypt, _pat, sonar.login, sessionid=]
  ignoreCase: true
  insideWords: true
  pattern: '(?:secret|token|key|auth|cred|salt|pepper|bearer|appid|encrypt(?![a-z])|_pat(?![a-z])|sonar\.login|sessionid(?==))[\w.-]{0,40}'
  check: named-value
  fallback: true
  examplePath: client.ts
  matches:
    - 'const apiKey = "<alnum:32>";'
    - 'const signingSecret: string = process.env.SIGNING_SECRET ?? "<b64:44>";'
    - 'client.setAccessToken("<hex:40>");'
    - "// token: <hex:16>9<alnum:16>"
  rejects:
    - "const token = nextToken();"
    - 'const cacheKey = "<hex:32>";'
    - 'const secretName = "payments-signing-key-v2";'
    - 'const publicKey = "<b64:43>=";'

- id: noted-secret
  name: Secret noted in a comment or a sentence
  severity: high
  keywords: ["password ", "password,", "secret ", "secret,", "token ", "token,", "api key", "access key"]
  ignoreCase: true
  pattern: '(?:password|secret|token|(?:api|access) key)[, ][ a-z,()''-]{2,40}(?::| is) ["''`]?(?<secret>[\w+/-]{20,200}={0,2})(?=["''`.]{0,2}(?:\s|$))'
  check: noted
  fallback: true
  matches: ["# the old token, which still works: <hex:40>"]
  rejects: ["Refresh the token before it expires, commit: <hex:40>"]

- id: authorization-header
  name: Credentials in an authorization header
  severity: high
  keywords: ["Bearer ", "Basic ", "Token ", "Bot ", "ApiKey ", "Api-Key "]
  ignoreCase: true
  pattern: '(?:Bearer|Basic|(?<=["''`:=] ?)(?:Token|Bot|Api-?Key)) (?<secret>[\w+/~-][\w+/.~-]{10,2000}[\w+/~-]={0,2})'
  check: authorization
  matches: ["Authorization: Bearer <alnum:40>", '"Authorization": "Basic <basic>"']
  rejects: ["Authorization: Bearer ${TOKEN}", "Basic authentication/authorization"]

- id: command-password
  name: Password on a command line
  severity: high
  keywords: [mysql, mariadb, sshpass, login, redis-cli, mongo, sqlcmd, ldap, mosquitto_, zip, htpasswd]
  pattern: '(?:(?:(?:mysql|mariadb)[a-z-]{0,8}|sshpass|login|mongo[a-z]{0,7}|mosquitto_[ps]ub|sqlcmd|(?:un)?zip)(?= )(?:[^\r\n|;]|\\\r?\n){0,200}? -[pP] ?|htpasswd -[a-zA-Z]{0,4}b[a-zA-Z]{0,4} \S{1,100} \S{1,60} |redis-cli[^\r\n|;]{0,200}? -a |ldap[a-z]{3,7} (?:[^\r\n|;]|\\\r?\n){0,200}?-w )["'']?(?<secret>[^\s"''`]{4,100})'
  check: password
  matches:
    [
      "mysqldump -u app -p<human> shop",
      "sshpass -p '<human>' ssh deploy@build",
      "redis-cli -h cache -a <alnum:20> ping",
    ]
  rejects: ['mysql -u app -p"$DB_PASSWORD"', "mysql -h db -P 3306", "docker login -u app -p $TOKEN"]

- id: user-password-pair
  name: Password in a user:password pair
  severity: high
  keywords: [" -u ", "--user", "--proxy-user", "--auth"]
  pattern: '(?: -u |--(?:proxy-)?user[ =]|--auth[ =])["'']?[\w.@/-]{1,60}:(?<secret>[^\s"''`]{4,100})'
  check: password
  matches: ["curl -u admin:<human> https://ci.acme-corp.net"]
  rejects: ["docker run -u 1000:1000 app", 'curl -u "$USER:$TOKEN"']

- id: piped-password
  name: Password piped to a command
  severity: high
  keywords: ["echo "]
  pattern: 'echo (?:-n )?["'']?(?:\w{1,32}:)?(?<secret>[^\s"''`]{4,200})["'']? ?\| ?(?:(?:sudo )?chpasswd|sudo -S|[^\r\n|]{0,160}--(?:password-stdin|stdin|with-token))'
  check: password
  matches:
    - "echo 'deploy:<human>' | chpasswd"
    - 'echo "<alnum:24>" | docker login --username deploy --password-stdin'
  rejects: ['echo "deploy:$PASSWORD" | chpasswd']

- id: statement-password
  name: Password in a SQL or PowerShell statement
  severity: high
  keywords: ["identified ", "-SecureString"]
  ignoreCase: true
  pattern: '(?:identified (?:with \w{1,30} )?by (?:["'']|(?<=(?:create|alter) user \S{1,60} identified by ))|-SecureString (?:-String )?["'']?)(?<secret>[^\s"''`;]{4,100})'
  check: password
  matches:
    ["CREATE USER app IDENTIFIED BY '<human>';", 'ConvertTo-SecureString "<human>" -AsPlainText -Force']
  rejects: ["The user is identified by name.", "ConvertTo-SecureString $plain"]

- id: credential-argument
  name: Credential passed to a call
  severity: high
  keywords:
    [
      login(,
      connect(,
      connection(,
      auth(,
      auth=,
      auth =,
      authentica,
      authHandler,
      credential,
      sign(,
      verify(,
      hmac,
      pdo(,
      mysqli(,
      bind(,
      bind_s,
      client(,
      keyspec(,
      fernet(,
      sequelize(,
      cipheriv(,
      crypt(,
      wifi.begin,
      jwt.,
    ]
  ignoreCase: true
  insideWords: true
  pattern: '(?:login|connect(?:ion)?|auth(?:enticat\w{1,3}|enticationToken|Handler)?|credentials?(?:\.\w{1,8})?|sign|verify|hmac(?:\.new|\d{3}|sha\d{1,3})?|pdo|mysqli|(?<!\.)bind|bind_s|client|keyspec|fernet|sequelize|cipheriv|(?:en|de)crypt|wifi\.begin|jwt\.(?:en|de)code)(?: ?= ?)?\((?=[^()]{0,200}["''])'
  check: call-arguments
  fallback: true
  examplePath: mail.py
  matches: ['server.login("mailer", "<human>")', 'requests.get(url, auth=("app", "<alnum:24>"))']
  rejects: ["server.login(user, password)", 'socket.connect("db1.acme-corp.net", 5432)']

- id: kubernetes-secret
  name: Value in a Kubernetes Secret
  severity: high
  keywords: ["data:"]
  lead: 6
  ignoreCase: true
  pattern: "^(?:string)?data:(?= ?$)"
  check: kubernetes-data
  fallback: true
  examplePath: secret.yaml
  matches:
    [
      "kind: Secret\ndata:\n  signing: <b64:43>=\n  user: YWRtaW4=",
      "stringData:\n  smtp: Maple<digit:4>\nkind: Secret",
    ]
  rejects: ["kind: ConfigMap\ndata:\n  build: <b64:43>="]

- id: sql-column
  name: Secret inserted by SQL
  severity: high
  keywords: [insert into]
  ignoreCase: true
  pattern: 'insert into [\w."`[\]]{1,80} ?\([\w\s,"`[\]]{1,600}\)\s{0,20}values'
  check: sql-columns
  fallback: true
  matches: ["INSERT INTO users (id, name, password) VALUES (1, 'admin', '<human>');"]
  rejects: ["INSERT INTO users (name, password) VALUES ('admin', '<bcrypt>');"]

- id: random-string
  name: Random string
  severity: low
  pattern: '(?<=["''`=])(?=[\w+/-]{0,31}[a-z])(?=[\w+/-]{0,31}[A-Z])(?=[\w+/-]{0,31}\d)[\w+/-]{32,128}={0,2}(?=["''`\s]|$)'
  check: random
  fallback: true
  matches: ['value = "aB3<alnum:40>"']
  rejects: ['revision = "<hex:40>"']
