# Secrets with no shape of their own, known by the name, header, flag or call that holds them.

- id: generic-password
  name: Password
  severity: high
  keywords:
    [
      pass,
      pwd,
      psw,
      pssw,
      pword,
      "pw=",
      "pw:",
      "pw ",
      'pw"',
      "pw'",
      pw>,
      pw_,
      _pw,
      psk,
      masterauth,
      kennwort,
      senha,
      contrase,
      wachtwoord,
      salasana,
      adgangskode,
      heslo,
      haslo,
      lozinka,
    ]
  ignoreCase: true
  insideWords: true
  pattern: '(?:pass|_?pw|pss?w|psk|masterauth|kennwort|senha|contrase(?:n|\xc3[\xb1\x91]|\xf1)a|wachtwoord|salasana|adgangskode|h[ae]slo|lozinka)[\w.-]{0,40}'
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
    [
      secret,
      token,
      key,
      auth,
      cred,
      salt,
      pepper,
      bearer,
      appid,
      encrypt,
      _pat,
      sonar.login,
      sessionid=,
      invit,
      access_code,
      accesscode,
      signup_code,
      signupcode,
      registration_code,
      registrationcode,
      recovery_code,
      recoverycode,
    ]
  ignoreCase: true
  insideWords: true
  pattern: '(?:secret|token|key|auth(?!or(?!i))|cred|salt|pepper|bearer|appid|encrypt(?![a-z])|_pat(?![a-z])|sonar\.login|sessionid|(?:invite|invitation|access|signup|registration|recovery)[_-]?code)[\w.-]{0,40}'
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

- id: session-cookie
  name: Session cookie
  severity: high
  keywords: ["cookie:", 'cookie"', "cookie'", 'cookies"', "cookie ", httpOnly]
  pattern: 'cookie(?:"?,\s{0,60}"value")?["'']?(?::\s{0,20}(?:- |\[)?|, ?| (?=["'']))["'']?(?=[\w.#-]{1,80}=)|cookies": ?\[|httpOnly(?=["'']? ?(?:=>|:))'
  ignoreCase: true
  check: cookies
  matches:
    - "Cookie: theme=dark; connect.sid=<alnum:32>"
    - '{"cookies": [{"name": "_shop_session", "value": "<hex:32>"}]}'
    - '[{"value": "<alnum:64>", "httpOnly": true, "name": "_shop_session"}]'
  rejects: ["Cookie: theme=dark; _ga=<alnum:32>", "Set-Cookie: csrftoken=<alnum:32>; Path=/"]

- id: command-password
  name: Password on a command line
  severity: high
  keywords: [mysql, mariadb, sshpass, login, redis-cli, mongo, sqlcmd, ldap, mosquitto_, zip, htpasswd]
  pattern: '(?:(?:mysql|mariadb)[a-z-]{0,8}(?= )(?:[^\r\n|;]|\\\r?\n){0,200}? -p|(?:sshpass|login|mongo[a-z]{0,7}|mosquitto_[ps]ub|sqlcmd|(?<!\.)(?:un)?zip)(?= )(?:[^\r\n|;]|\\\r?\n){0,200}? -[pP] ?|htpasswd -[a-zA-Z]{0,4}b[a-zA-Z]{0,4} \S{1,100} \S{1,60} |redis-cli[^\r\n|;]{0,200}? -a |ldap[a-z]{3,7} (?:[^\r\n|;]|\\\r?\n){0,200}?-w )["'']?(?<secret>[^\s"''`]{4,100})'
  check: password
  matches:
    [
      "mysqldump -u app -p<human> shop",
      "sshpass -p '<human>' ssh deploy@build",
      "redis-cli -h cache -a <alnum:20> ping",
    ]
  rejects: ['mysql -u app -p"$DB_PASSWORD"', "mysql -h db -P 3306", "docker login -u app -p $TOKEN"]

- id: admin-command-password
  name: Password or key given to an administrator's command
  severity: high
  keywords:
    [psexec, "net use", smbclient, rabbitmqctl, ipmitool, "operator unseal", "vault unseal", "vault login"]
  pattern: '(?:(?:psexec(?:64)?(?:\.exe)?|ipmitool) [^\r\n|;]{0,200}?-p |net use [^\r\n|;]{0,200}?/user:\S{1,100} |net user \S{1,60} |smbclient [^\r\n|;]{0,200}?-U ?["'']?[\w\\/.@-]{1,100}%|rabbitmqctl (?:add_user|change_password) \S{1,60} |(?:operator|vault) unseal |vault login )["'']?(?<secret>[^\s"''`-][^\s"''`]{3,200})'
  ignoreCase: true
  check: password
  matches:
    - "psexec \\\\build -u admin -p <human> cmd"
    - "vault operator unseal A<b64:43>"
    - "rabbitmqctl add_user app <alnum:20>"
  rejects: ["psexec \\\\build -u admin -p %PASSWORD%", "vault operator unseal $UNSEAL_KEY"]

- id: user-password-pair
  name: Password in a user:password pair
  severity: high
  keywords: [" -u ", "--user", "--proxy-user", "--auth"]
  pattern: '(?: -u |--(?:proxy-)?user[ =]|--auth[ =])["'']?[\w.@/-]{1,60}:(?!//)(?<secret>[^\s"''`]{4,100})'
  check: password
  matches: ["curl -u admin:<human> https://ci.acme-corp.net"]
  rejects: ["docker run -u 1000:1000 app", "worker -u http://localhost:4000/api2", 'curl -u "$USER:$TOKEN"']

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
      createAsync(,
      create_user(,
      superuser(,
      password(,
      passwordAsync(,
      signIn,
    ]
  ignoreCase: true
  insideWords: true
  pattern: '(?:login|connect(?:ion)?|auth(?:enticat\w{1,3}|enticationToken|Handler)?|credentials?(?:\.\w{1,8})?|sign|verify|hmac(?:\.new|\d{3}|sha\d{1,3})?|pdo|mysqli|(?<!\.|key_)bind|bind_s|client|keyspec|fernet|sequelize|cipheriv|(?:en|de)crypt|wifi\.begin|jwt\.(?:en|de)code|createAsync|create_user|superuser|password(?:Async)?|signIn(?:Async)?)(?: ?= ?)?\((?=[^()]{0,200}["''])'
  check: call-arguments
  fallback: true
  examplePath: mail.py
  matches: ['server.login("mailer", "<human>")', 'requests.get(url, auth=("app", "<alnum:24>"))']
  rejects: ["server.login(user, password)", 'socket.connect("db1.acme-corp.net", 5432)']

- id: compared-secret
  name: Secret that a value is compared with
  severity: high
  keywords: ['" ==', "' ==", '"==', "'==", '" !=', "' !=", '".equals', '", forHTTP']
  pattern: '["''](?: ?[=!]==? ?|\.equals\(|, forHTTPHeaderField: )[\w$.>\[''"(-]{0,60}(?:pass|pw|secret|token|key)\w{0,30}'
  ignoreCase: true
  check: value-first
  fallback: true
  examplePath: login.js
  matches: ['if ("<human>" === password) {', 'if ("<alnum:32>".equals(request.apiKey)) {']
  rejects: ['if ("string" === typeof password) {', 'if ("ArrowUp" === event.key) {']

- id: flagged-secret
  name: Value that is marked as secret
  severity: high
  keywords: [secret, password, secure, sensitive, masked]
  pattern: '(?<=type"? ?[:=] ?"?)(?:secret|password|secureString)(?!\w)|(?:secret|sensitive|masked|secured)"?: ?true'
  ignoreCase: true
  insideWords: true
  check: flagged-value
  fallback: true
  matches:
    - '{"key": "warehouse", "value": "<alnum:24>", "type": "secret"}'
    - "- name: warehouse\n  value: <human>\n  isSecret: true"
  rejects: ['{"key": "warehouse", "value": "<alnum:24>", "type": "default"}']

- id: kubernetes-secret
  name: Value in a Kubernetes Secret
  severity: high
  keywords: ["data:", 'data":']
  lead: 7
  ignoreCase: true
  pattern: '(?<=^ {0,12})(?:string)?data:(?= ?$)|"(?:string)?data": ?\{'
  check: kubernetes-data
  fallback: true
  examplePath: secret.yaml
  matches:
    [
      "kind: Secret\ndata:\n  signing: <b64:43>=\n  user: YWRtaW4=",
      "stringData:\n  smtp: Maple<digit:4>\nkind: Secret",
      "items:\n- apiVersion: v1\n  data:\n    signing: <b64:43>=\n  kind: Secret",
      '{"apiVersion": "v1", "data": {"user": "YWRtaW4=", "signing": "<b64:43>="}, "kind": "Secret"}',
    ]
  rejects:
    - "kind: ConfigMap\ndata:\n  build: <b64:43>="
    - '[{"data": {"build": "<b64:43>="}, "kind": "ConfigMap"}, {"data": {}, "kind": "Secret"}]'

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
  pattern: '(?<=["''`=])(?=[\w+/-]{32})(?=.{0,31}?[A-Z])(?=.{0,31}?\d)(?=.{0,31}?[a-z])[\w+/-]{32,128}={0,2}(?=["''`\s]|$)'
  check: unnamed
  fallback: true
  matches: ['value = "aB3<alnum:40>"']
  rejects: ['revision = "<hex:40>"']
