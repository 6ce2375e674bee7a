# Model-labelled excerpts that look as if they held a secret, and hold none.
- path: .env.example
  text: |
    DB_USERNAME=app
    DB_PASSWORD=your_password_here
- path: .env.sample
  text: |
    JWT_SECRET=
    SESSION_SECRET=""
    PORT=3000
- path: .env.template
  text: |
    PAYMENTS_API_KEY=xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
- path: .env.dist
  text: |
    APP_SECRET=REPLACE_WITH_32_RANDOM_CHARACTERS
- path: README.md
  text: |
    curl -H "Authorization: Bearer YOUR_ACCESS_TOKEN" https://api.acme-corp.net/v1/me
- path: docs/database.md
  text: |
    The URL has the form `postgresql://username:password@hostname:5432/dbname`.
- path: docs/install.md
  text: |
    docker login -u <username> -p <personal-access-token> registry.acme-corp.net
- path: config/settings.example.json
  text: |
    { "clientId": "my-client-id", "clientSecret": "my-client-secret" }
- path: wp-config-sample.php
  text: |
    define( 'DB_PASSWORD', 'password_here' );
    define( 'AUTH_KEY', 'put your unique phrase here' );
- path: terraform.tfvars.example
  text: |
    admin_password = "CHANGE_ME"
    api_token      = "00000000-0000-0000-0000-000000000000"
- path: docs/troubleshooting.md
  text: |
    INFO connecting to mysql://app:********@db01.acme-corp.net/shop
    DEBUG password=[REDACTED]
- path: examples/quickstart.py
  text: |
    client = Client(api_key="INSERT-API-KEY-HERE")
- path: docs/pt/configuracao.md
  text: |
    DB_PASSWORD=sua_senha_aqui
- path: docs/mcp.md
  text: |
    "env": {
      "TRACKER_API_TOKEN": "paste-your-token"
    }
- path: docs/netrc.md
  text: |
    machine HOSTNAME login USERNAME password PASSWORD
- path: docker-compose.yml
  text: |
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?must be set}
      DATABASE_URL: postgres://app:${POSTGRES_PASSWORD}@db:5432/app
- path: compose.prod.yaml
  text: |
    environment:
      - MYSQL_ROOT_PASSWORD_FILE=/run/secrets/db_root_password
    secrets:
      - db_root_password
- path: .github/workflows/publish.yml
  text: |
    with:
      username: ${{ github.actor }}
      password: ${{ secrets.REGISTRY_TOKEN }}
- path: .github/workflows/ci.yml
  text: |
    permissions:
      id-token: write
    jobs:
      call:
        uses: ./.github/workflows/build.yml
        secrets: inherit
- path: .gitlab-ci.yml
  text: |
    script:
      - git clone https://gitlab-ci-token:$CI_JOB_TOKEN@git.acme-corp.net/platform/lib.git
- path: charts/app/templates/secret.yaml
  text: |
    kind: Secret
    data:
      password: {{ .Values.auth.password | b64enc | quote }}
- path: roles/db/tasks/main.yml
  text: |
    - mysql_user:
        name: app
        password: "{{ vault_mysql_app_password }}"
        update_password: on_create
- path: config/database.yml
  text: |
    production:
      password: <%= ENV.fetch("SHOP_DATABASE_PASSWORD") %>
- path: src/main/resources/application.properties
  text: |
    spring.datasource.password=@db.password@
    jwt.secret=${JWT_SECRET}
- path: .m2/settings.xml
  text: |
    <username>${env.NEXUS_USER}</username>
    <password>${env.NEXUS_PASSWORD}</password>
- path: Web.Release.config
  text: |
    <add key="SmtpPassword" value="#{SmtpPassword}#" />
    <add key="ApiKey" value="__ApiKey__" />
- path: .npmrc
  text: |
    //npm.acme-corp.net/:_authToken=${NPM_TOKEN}
    always-auth=true
- path: scripts/init.sh
  text: |
    DB_PASSWORD="$(openssl rand -base64 32)"
    mysql -u admin -p"$ADMIN_PASSWORD" < schema.sql
- path: scripts/deploy.bat
  text: |
    set PASSWORD=%2
    sqlcmd -U deploy -P %PASSWORD% -i migrate.sql
- path: Makefile
  text: |
    login:
    	@echo $(REGISTRY_PASSWORD) | docker login -u $(REGISTRY_USER) --password-stdin
- path: terraform/db.tf
  text: |
    master_username = var.db_username
    master_password = random_password.db.result
    kms_key_id      = aws_kms_key.rds.arn
- path: cloudformation/db.yaml
  text: |
    MasterUserPassword: '{{resolve:secretsmanager:prod/db:SecretString:password}}'
    AuthToken: !Ref RedisAuthToken
- path: homeassistant/configuration.yaml
  text: |
    mqtt:
      password: !secret mqtt_password
- path: config/packages/framework.yaml
  text: |
    framework:
      secret: '%env(APP_SECRET)%'
- path: .env.tpl
  text: |
    DB_PASSWORD=op://Production/orders-db/password
- path: .vscode/mcp.json
  text: |
    "headers": { "Authorization": "Bearer ${input:wiki-token}" }
- path: azure-pipelines.yml
  text: |
    env:
      SYSTEM_ACCESSTOKEN: $(System.AccessToken)
- path: app/db.py
  text: |
    url = f"postgresql://{user}:{quote_plus(password)}@{host}:{port}/{name}"
- path: internal/db/dsn.go
  text: |
    dsn := fmt.Sprintf("host=%s user=%s password=%s dbname=%s", c.Host, c.User, c.Password, c.Name)
- path: k8s/deployment.yaml
  text: |
    - name: DB_PASSWORD
      valueFrom:
        secretKeyRef:
          name: orders-db-v2
          key: postgres-password
- path: k8s/ingress.yaml
  text: |
    tls:
      - hosts: [portal.acme-corp.net]
        secretName: portal-acme-corp-net-tls-2024
- path: helm/values.yaml
  text: |
    auth:
      existingSecret: redis-credentials
      existingSecretPasswordKey: redis-password
      password: ""
- path: k8s/external-secret.yaml
  text: |
    data:
      - secretKey: apiToken
        remoteRef:
          key: prod/payments/api-token
- path: Jenkinsfile
  text: |
    withCredentials([usernamePassword(credentialsId: 'nexus-deploy-01', usernameVariable: 'NEXUS_USER', passwordVariable: 'NEXUS_PASS')]) {
        sh './gradlew publish'
    }
- path: infra/secrets.py
  text: |
    SECRET_ID = "prod/orders/db-credentials-v2"
    secret = client.get_secret_value(SecretId=SECRET_ID)["SecretString"]
- path: internal/config/env.go
  text: |
    const (
    	EnvAPIToken    = "ACME_API_TOKEN"
    	EnvS3SecretKey = "S3_SECRET_ACCESS_KEY"
    )
- path: src/store/actionTypes.js
  text: |
    export const RESET_PASSWORD = 'auth/RESET_PASSWORD';
    export const REFRESH_TOKEN = 'REFRESH_TOKEN_REQUEST';
- path: src/routes.ts
  text: |
    export const routes = {
      forgotPassword: '/auth/forgot-password',
      token: '/api/v2/oauth2/token',
    };
- path: src/main/java/net/acme/Headers.java
  text: |
    public static final String API_KEY_HEADER = "X-Api-Key";
    public static final String TOKEN_PREFIX = "Bearer ";
    public static final String SSL_KEY_PASSWORD = "ssl.key.password";
- path: app/src/main/java/net/acme/Prefs.kt
  text: |
    private const val KEY_ACCESS_TOKEN = "pref_access_token_v2"
    private const val KEY_PASSWORD = "net.acme.extra.PASSWORD"
- path: config/auth.yml
  text: |
    password_encoder: argon2id
    token_algorithm: RS256
    token_endpoint_auth_method: client_secret_basic
    password_min_length: 12
- path: .env.defaults
  text: |
    ACCESS_TOKEN_TTL=86400000
    PASSWORD_RESET_URL=https://portal.acme-corp.net/reset
    PRIVATE_KEY_PATH=./certs/jwt-rs256.key
- path: postgres/postgresql.conf
  text: |
    password_encryption = scram-sha-256
    ssl_key_file = '/etc/ssl/private/server.key'
- path: ssh/sshd_config
  text: |
    PasswordAuthentication no
    PermitRootLogin prohibit-password
- path: etc/nsswitch.conf
  text: |
    passwd: files systemd
    shadow: files
- path: package.json
  text: |
    "dependencies": {
      "jsonwebtoken": "^9.0.2",
      "generate-password": "1.7.1",
      "registry-auth-token": "5.0.2"
    }
- path: e2e/selectors.ts
  text: |
    export const login = {
      password: '#login-password',
      apiKey: '[data-testid="api-key-input"]',
    };
- path: src/theme/icons.ts
  text: |
    export const icons = { password: 'mdi-lock-outline', apiKey: 'i-heroicons-key-20-solid' };
- path: src/oauth/constants.py
  text: |
    GRANT_PASSWORD = "password"
    ACCESS_TOKEN = "urn:ietf:params:oauth:token-type:access_token"
- path: src/errors.ts
  text: |
    export enum AuthError {
      WrongPassword = 'auth/wrong-password',
      InvalidApiKey = 'ERR_INVALID_API_KEY',
    }
- path: src/types/auth.d.ts
  text: |
    interface Credentials {
      password: string;
      secretKey: Uint8Array;
      token?: OAuth2AccessToken;
    }
- path: src/schemas/signup.ts
  text: |
    const schema = z.object({
      password: z.string().min(8).max(128),
    });
- path: accounts/models.py
  text: |
    password = models.CharField(max_length=128)
    api_key = models.UUIDField(default=uuid.uuid4, editable=False)
- path: api/openapi.yaml
  text: |
    password:
      type: string
      format: password
      minLength: 8
- path: prisma/schema.prisma
  text: |
    model User {
      password   String  @db.VarChar(255)
      resetToken String? @unique
    }
- path: schema.graphql
  text: |
    type Mutation {
      login(email: String!, password: String!): AuthPayload!
    }
- path: proto/auth.proto
  text: |
    message LoginRequest {
      string username = 1;
      string password = 2;
    }
- path: db/migrations/001_users.sql
  text: |
    CREATE TABLE users (
      password VARCHAR(255) NOT NULL,
      api_token CHAR(64) UNIQUE
    );
- path: internal/model/user.go
  text: |
    type Login struct {
    	Password string `json:"password" binding:"required,min=8"`
    	APIKey   string `env:"API_KEY"`
    }
- path: src/config.rs
  text: |
    pub struct Config {
        pub password: Option<SecretString>,
        pub secret_key: Ed25519SecretKey,
    }
- path: app/Http/Requests/RegisterRequest.php
  text: |
    return [
        'password' => 'required|string|min:8|confirmed',
    ];
- path: infra/variables.tf
  text: |
    variable "db_password" {
      description = "Password for the database"
      type        = string
      sensitive   = true
    }
- path: locales/en.json
  text: |
    "password": "Password",
    "forgotPassword": "Forgot your password?",
    "apiKey": "API key"
- path: locales/de.json
  text: |
    "password": "Passwort",
    "accessToken": "Zugriffstoken",
    "clientSecret": "Client-Geheimnis"
- path: config/locales/fr.yml
  text: |
    fr:
      password: Mot de passe
      current_password: "Mot de passe actuel"
- path: src/i18n/es.ts
  text: |
    export default {
      password: 'Contraseña',
      wrongPassword: '¡Contraseña incorrecta!',
    };
- path: src/main/resources/messages_nl.properties
  text: |
    login.password=Wachtwoord
    login.confirmPassword=Wachtwoordbevestiging
- path: app/src/main/res/values-fi/strings.xml
  text: |
    <string name="password">Salasana</string>
    <string name="api_key">API-avain</string>
- path: lang/ru/auth.php
  text: |
    'password' => 'Пароль',
    'token' => 'Недействительный токен.',
- path: locales/ja.yml
  text: |
    password: パスワード
    secret_key: シークレットキー
- path: src/main/resources/messages_zh_CN.properties
  text: |
    user.password=\u5bc6\u7801
    user.token=\u4ee4\u724c
- path: sv.lproj/Localizable.strings
  text: |
    "password" = "Lösenord";
    "login.secret" = "Hemlighet";
- path: po/pl.po
  text: |
    msgid "Password:"
    msgstr "Hasło:"
- path: Resources/Login.it.resx
  text: |
    <data name="ConfirmPassword" xml:space="preserve">
      <value>Conferma password</value>
    </data>
- path: package-lock.json
  text: |
    "node_modules/js-tokens": {
      "version": "4.0.0",
      "integrity": "sha512-<b64:86>=="
    }
- path: go.sum
  text: |
    golang.org/x/oauth2 v0.21.0 h1:<b64:43>=
- path: Cargo.lock
  text: |
    [[package]]
    name = "password-hash"
    version = "0.5.0"
    checksum = "<hex:64>"
- path: ios/Podfile.lock
  text: |
    SPEC CHECKSUMS:
      AppAuth: <hex:40>
      KeychainAccess: <hex:40>
- path: .github/workflows/scan.yml
  text: |
    - uses: actions/create-github-app-token@<hex:40> # v1
- path: Dockerfile
  text: |
    FROM node:22-alpine@sha256:<hex:64>
    ENV GOSU_SHA256=<hex:64>
- path: docker/python/Dockerfile
  text: |
    ENV GPG_KEY <hex:40>
    RUN gpg --batch --recv-keys "$GPG_KEY"
- path: public/index.html
  text: |
    <script src="https://cdn.acme-corp.net/auth.min.js" integrity="sha384-<b64:64>" crossorigin="anonymous"></script>
- path: CHANGELOG.md
  text: |
    - fix(auth): refresh expired token (<hex:40>)
    - password reset: use constant-time comparison (<hex:7>)
- path: charts/app/rendered.yaml
  text: |
    annotations:
      checksum/secret: <hex:64>
- path: dist/manifest.json
  text: |
    "src/pages/reset-password.js": "assets/reset-password.<hex:20>.js",
    "token.css": "assets/token.<hex:8>.css"
- path: build/checksums.json
  text: |
    {
      "lib/auth/password.py": "<hex:32>",
      "lib/auth/api_key.py": "<hex:32>"
    }
- path: deploy/versions.env
  text: |
    AUTH_SERVICE_COMMIT=<hex:40>
    TOKEN_SERVICE_IMAGE_TAG=<hex:12>
- path: App.xcodeproj/project.pbxproj
  text: |
    <upper:24> /* PasswordView.swift in Sources */ = {isa = PBXBuildFile; fileRef = <upper:24> /* PasswordView.swift */; };
- path: Legacy/App.config
  text: |
    <assemblyIdentity name="Newtonsoft.Json" publicKeyToken="<hex:16>" culture="neutral" />
- path: src/Api/Api.csproj
  text: |
    <PropertyGroup>
      <UserSecretsId><uuid></UserSecretsId>
    </PropertyGroup>
- path: src/authConfig.js
  text: |
    auth: {
      clientId: '<uuid>',
      tenantId: '<uuid>',
    }
- path: terraform/kms.tf
  text: |
    kms_key_id = "<uuid>"
    secret_id  = aws_secretsmanager_secret.db.id
- path: contracts/addresses.ts
  text: |
    export const TOKEN_ADDRESS = '0x<hex:40>';
- path: ansible/files/authorized_keys
  text: |
    ssh-ed25519 <b64:68> deploy@ci.acme-corp.net
- path: .ssh/known_hosts
  text: |
    git.acme-corp.net ecdsa-sha2-nistp256 <b64:139>=
- path: certs/ca.crt
  text: |
    -----BEGIN CERTIFICATE-----
    <b64:64>
    <b64:64>
    <b64:42>==
    -----END CERTIFICATE-----
- path: config/jwt/public.pem
  text: |
    -----BEGIN PUBLIC KEY-----
    <b64:64>
    <b64:58>==
    -----END PUBLIC KEY-----
- path: public/.well-known/jwks.json
  text: |
    {"keys":[{"kty":"RSA","use":"sig","kid":"<b64url:27>","n":"<b64url:342>","e":"AQAB"}]}
- path: wireguard/peers.conf
  text: |
    [Peer]
    PublicKey = <b64:43>=
    Endpoint = vpn.acme-corp.net:51820
- path: clusters/kubeconfig.yaml
  text: |
    clusters:
    - cluster:
        certificate-authority-data: <b64:240>
        server: https://k8s.acme-corp.net:6443
- path: src/push.js
  text: |
    const VAPID_PUBLIC_KEY = '<b64url:87>';
- path: config/signing.toml
  text: |
    key_fingerprint = "SHA256:<b64:43>"
    verify_pubkey = "<hex:64>"
- path: src/styles/login.css
  text: |
    .password-toggle { background: url("data:image/png;base64,<b64:160>") no-repeat; }
- path: src/assets/icons.js
  text: |
    export const keyIcon = 'data:image/svg+xml;base64,<b64:200>';
- path: notebooks/tokens.ipynb
  text: |
    "data": {
      "image/png": "<b64:320>",
      "text/plain": ["<Figure size 640x480 with 1 Axes>"]
    }
- path: secrets/prod.enc.yaml
  text: |
    database:
      password: ENC[AES256_GCM,data:<b64:24>,iv:<b64:43>=,tag:<b64:22>==,type:str]
- path: secrets/app.sops.env
  text: |
    API_TOKEN=ENC[AES256_GCM,data:<b64:56>,iv:<b64:43>=,tag:<b64:22>==,type:str]
    sops_version=3.9.0
- path: group_vars/prod/main.yml
  text: |
    db_password: !vault |
      $ANSIBLE_VAULT;1.1;AES256
      <hex:80>
      <hex:80>
- path: group_vars/all/vault.yml
  text: |
    $ANSIBLE_VAULT;1.1;AES256
    <hex:80>
    <hex:80>
- path: k8s/sealed-secret.yaml
  text: |
    kind: SealedSecret
    spec:
      encryptedData:
        password: Ag<b64:342>
- path: .travis.yml
  text: |
    deploy:
      api_key:
        secure: "<b64:171>="
- path: Pulumi.prod.yaml
  text: |
    config:
      shop:dbPassword:
        secure: v1:<b64:16>:<b64:44>
- path: .github/workflows/test.yml
  text: |
    with:
      key: ${{ runner.os }}-node20-${{ hashFiles('**/package-lock.json') }}
      restore-keys: linux-node20-v3-
- path: app/services/cache.rb
  text: |
    cache_key = "views/products/42-<hex:32>"
    token_key = "auth:token:#{user.id}"
- path: src/storage.ts
  text: |
    const TOKEN_KEY = 'acme.auth.token.v2';
    localStorage.setItem(TOKEN_KEY, token);
- path: fixtures/page.json
  text: |
    { "_key": "<hex:12>", "idempotency_key": "<uuid>", "etag": "<hex:32>" }
- path: infra/backend.tf
  text: |
    backend "s3" {
      bucket = "acme-tfstate"
      key    = "prod/eu-west-1/secrets/terraform.tfstate"
    }
- path: src/parser/lexer.ts
  text: |
    if (ch === '=') token = SyntaxKind.EqualsToken;
    const nextToken = scanner.reScanGreaterToken();
- path: lib/ace/mode/sql_rules.js
  text: |
    { token: "constant.numeric.int64", regex: /\d+/ },
    { token: "keyword.operator.assignment", regex: /:=/ },
- path: grammar/parser.y
  text: |
    %token IDENTIFIED PASSWORD STRING_LITERAL
    auth: IDENTIFIED BY STRING_LITERAL { $$ = make_auth($3); }
- path: model/tokenizer_config.json
  text: |
    "eos_token": "<|endoftext|>",
    "pad_token": "<|reserved_special_token_0|>",
    "tokenizer_class": "GPT2Tokenizer"
- path: design/tokens.json
  text: |
    { "token": "color-neutral-900", "value": "#111827" }
- path: .vscode/keybindings.json
  text: |
    { "key": "ctrl+shift+f12", "command": "editor.action.peekImplementation" }
- path: src/hotkeys.js
  text: |
    const SECRET_KEY_COMBO = 'ArrowUp,ArrowUp,ArrowDown,ArrowDown';
    if (event.key === 'Escape') close();
- path: src/components/Toolbar.tsx
  text: |
    <button accessKey="s" key="save-button-1" onClick={save}>Save</button>
    <input type="password" autoComplete="current-password" value={password} />
- path: src/api/http.js
  text: |
    const res = await fetch(url, {
      credentials: 'same-origin',
      headers: { Authorization: `Bearer ${accessToken}` },
    });
- path: src/auth/register.js
  text: |
    const password = await bcrypt.hash(req.body.password, 12);
    const token = crypto.randomBytes(32).toString('hex');
- path: cli/login.py
  text: |
    password = getpass.getpass("Password: ")
    session.auth = HTTPBasicAuth(username, password)
    api_key = args.api_key or os.environ["ACME_API_KEY"]
- path: mysite/settings.py
  text: |
    PASSWORD_HASHERS = ["django.contrib.auth.hashers.Argon2PasswordHasher"]
    SECRET_KEY = env("DJANGO_SECRET_KEY")
- path: app/models/user.rb
  text: |
    has_secure_password
    validates :password, length: { minimum: 12 }
    self.reset_token = SecureRandom.urlsafe_base64
- path: src/main/java/net/acme/UserService.java
  text: |
    String password = passwordEncoder.encode(request.getPassword());
    this.secretKey = base64DecodedKey;
- path: Data/ConnectionFactory.cs
  text: |
    var cs = "Server=" + host + ";User Id=" + user + ";Password=" + password + ";";
    CancellationToken token = cts.Token;
- path: src/login.php
  text: |
    $stmt = $pdo->prepare('UPDATE users SET password = :password WHERE id = :id');
    $password = password_hash($_POST['password'], PASSWORD_ARGON2ID);
- path: src/auth.c
  text: |
    #define MAX_PASSWORD_LEN 256
    conn->password = strdup(opts->password);
    fprintf(stderr, "invalid password: %s\n", strerror(errno));
- path: Sources/Keychain.swift
  text: |
    let query: [String: Any] = [kSecClass as String: kSecClassGenericPassword]
    let password = passwordField.text ?? ""
- path: scripts/Connect.ps1
  text: |
    $Password = Read-Host -Prompt 'Password' -AsSecureString
    Connect-Service -User $User -Password $Password
- path: config/runtime.exs
  text: |
    secret_key_base = System.fetch_env!("SECRET_KEY_BASE")
    config :shop, ShopWeb.Endpoint, secret_key_base: secret_key_base
- path: lib/Acme/Auth.pm
  text: |
    my $password = $self->{config}->{password};
    $ftp->login($user, $password) or die "Bad password: $!";
- path: plugins/auth/handler.lua
  text: |
    local token = ngx.var.http_authorization
    local secret = ngx.decode_base64(conf.secret)
- path: src/utils/password.ts
  text: |
    const PASSWORD_CHARS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
    const PASSWORD_PATTERN = '^(?=.*[A-Z])(?=.*[0-9]).{8,}$';
- path: scripts/dev.sh
  text: |
    PWD_BEFORE=/srv/app/releases/2024
    mkdir -p build/output2 && docker run -p 8080:8080 -u 1000:1000 app
    ssh -p 2222 deploy@web1.acme-corp.net
- path: docs/client.py
  text: |
    """Create a client.

    :param password: plaintext, hashed before storage
    :param api_key: Optional[str]
    """
- path: migrations/versions/add_api_tokens.py
  text: |
    """add api token table"""
    revision = '<hex:12>'
    down_revision = '<hex:12>'
- path: Assets/Scripts/PasswordField.cs.meta
  text: |
    fileFormatVersion: 2
    guid: <hex:32>
- path: locales/tr.json
  text: |
    "password": "Şifre",
    "newPassword": "Yeni şifre"
- path: docs/authentication.md
  text: |
    The API supports Basic authentication and Bearer tokens.
    Password: at least 12 characters. Token: expires after 24 hours.
- path: dns/acme-corp.net.zone
  text: |
    mail._domainkey IN TXT "v=DKIM1; k=rsa; p=<b64:216>"
- path: config/application.yml
  text: |
    datasource:
      password: ENC(<b64:44>)
- path: src/client.rs
  text: |
    let token = std::env::var("API_TOKEN").context("API_TOKEN is not set")?;
    let req = client.get(url).bearer_auth(&token);
- path: .git-blame-ignore-revs
  text: |
    # Reformat the password and token modules
    <hex:40>
- path: .env.example
  text: |
    DB_PASSWORD=your_password_here
- path: .env.sample
  text: |
    API_KEY=<your-api-key>
- path: .env.example
  text: |
    JWT_SECRET=changeme
- path: .env.template
  text: |
    SECRET_KEY=xxxxxxxxxxxxxxxxxxxxxxxx
- path: .env.example
  text: |
    DATABASE_URL=postgres://user:password@localhost:5432/db
- path: .env.example
  text: |
    SMTP_PASSWORD=
    SMTP_HOST=smtp.acme-corp.net
- path: .env.dist
  text: |
    SESSION_SECRET=replace-with-a-long-random-string
- path: README.md
  text: |
    curl -H "Authorization: Bearer YOUR_ACCESS_TOKEN" https://api.acme-corp.net
- path: README.md
  text: |
    mysql -u root -p shop < dump.sql
- path: docs/setup.md
  text: |
    Set the password: it must be at least 12 characters.
- path: docs/db.md
  text: |
    mongodb+srv://<username>:<password>@cluster0.acme-corp.net/test
- path: docs/api.md
  text: |
    export API_TOKEN="abc123..."
- path: config.sample.json
  text: |
    {"apiKey": "INSERT_KEY_HERE"}
- path: logs/app.log
  text: |
    connect user=app password=********
- path: logs/http.log
  text: |
    Authorization: Bearer [REDACTED]
- path: wp-config-sample.php
  text: |
    define( 'AUTH_KEY', 'put your unique phrase here' );
- path: config.example.yml
  text: |
    client_secret: 00000000-0000-0000-0000-000000000000
- path: config.example.toml
  text: |
    token = "TODO"
- path: .env.example
  text: |
    NEXTAUTH_SECRET="generate with openssl rand -base64 32"
- path: docs/cli.md
  text: |
    tool login --password PASSWORD --user USER
- path: compose.yml
  text: |
    POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?required}
- path: compose.yml
  text: |
    POSTGRES_PASSWORD_FILE: /run/secrets/db_password
- path: .github/workflows/ci.yml
  text: |
    password: ${{ secrets.DOCKER_PASSWORD }}
- path: .github/workflows/ci.yml
  text: |
    permissions:
      id-token: write
    secrets: inherit
- path: templates/secret.yaml
  text: |
    password: {{ .Values.db.password | b64enc | quote }}
- path: config/database.yml
  text: |
    password: <%= ENV['DB_PASSWORD'] %>
- path: playbook.yml
  text: |
    login_password: "{{ vault_mysql_root_password }}"
- path: azure-pipelines.yml
  text: |
    clientSecret: $(ARM_CLIENT_SECRET)
- path: cfn.yml
  text: |
    MasterUserPassword: !Ref DBPassword
- path: cfn2.yml
  text: |
    MasterUserPassword: '{{resolve:secretsmanager:prod/db:SecretString:password}}'
- path: main.tf
  text: |
    password = random_password.db.result
- path: run.sh
  text: |
    DB_PASSWORD=$(openssl rand -hex 16)
- path: run.bat
  text: |
    set PASSWORD=%1
- path: login.sh
  text: |
    echo "$TOKEN" | docker login -u ci --password-stdin
- path: app.py
  text: |
    url = f"postgresql://{user}:{password}@{host}/db"
- path: db.go
  text: |
    dsn := fmt.Sprintf("%s:%s@tcp(%s)/%s", user, pass, host, name)
- path: pom.xml
  text: |
    <password>${env.NEXUS_PASSWORD}</password>
- path: Web.Release.config
  text: |
    <add key="ApiKey" value="#{ApiKey}#" />
- path: .npmrc
  text: |
    //registry.acme-corp.net/:_authToken=${NPM_TOKEN}
- path: .env
  text: |
    API_KEY=op://prod/billing/credential
- path: .mcp.json
  text: |
    {"env": {"API_KEY": "${input:api-key}"}}
- path: application.properties
  text: |
    db.password=@db.password@
- path: home/configuration.yaml
  text: |
    password: !secret mqtt_password
- path: app.js
  text: |
    const apiKey = process.env.API_KEY_V2;
- path: Db.java
  text: |
    String cs = "user=" + user + ";password=" + password + ";";
- path: constants.js
  text: |
    export const RESET_PASSWORD = 'auth/RESET_PASSWORD';
- path: storage.ts
  text: |
    const TOKEN_KEY = 'acme_access_token_v2';
- path: routes.ts
  text: |
    forgotPassword: '/auth/forgot-password',
- path: fetch.js
  text: |
    fetch(url, { credentials: 'same-origin' });
- path: Login.tsx
  text: |
    <input type="password" autoComplete="current-password" name="password" />
- path: lexer.js
  text: |
    return { token: 'keyword.operator.assignment' };
- path: settings.py
  text: |
    PASSWORD_HASHER = "django.contrib.auth.hashers.Argon2PasswordHasher"
- path: Crypto.java
  text: |
    static final String SECRET_KEY_ALGORITHM = "PBKDF2WithHmacSHA256";
- path: Keys.java
  text: |
    public static final String PASSWORD = "javax.persistence.jdbc.password";
- path: errors.go
  text: |
    ErrCodeInvalidToken = "InvalidIdentityToken"
- path: user.rb
  text: |
    self.password = params[:user][:password]
- path: auth.py
  text: |
    token = base64.b64encode(raw).decode("utf-8")
- path: selectors.js
  text: |
    passwordInput: '#login-form input[name=pass]',
- path: pg_hba.yml
  text: |
    password_encryption: scram-sha-256
- path: sshd_config
  text: |
    PasswordAuthentication no
- path: nsswitch.conf
  text: |
    passwd: files systemd
- path: oauth.yml
  text: |
    token_endpoint_auth_method: client_secret_basic
- path: oauth.json
  text: |
    {"token_uri": "https://id.acme-corp.net/oauth2/v4/token"}
- path: policy.ini
  text: |
    password_min_length = 12
    token_ttl = 86400000
- path: cache.yml
  text: |
    key: v2-deps-node18-linux-x64
- path: List.jsx
  text: |
    <Row key="<uuid>" />
- path: headers.cs
  text: |
    const string ApiKeyHeader = "X-Acme-Api-Key";
- path: build.sh
  text: |
    mkdir -p build/out2 && ssh -p 2222 deploy@web1.acme-corp.net
- path: docker.sh
  text: |
    docker run -u 1000:1000 -p 8080:80 web
- path: tokenizer_config.json
  text: |
    {"eos_token": "<|endoftext|>", "pad_token": "[PAD]"}
- path: results.yml
  text: |
    pass: 1284
    fail: 0
- path: k8s/ingress.yaml
  text: |
    secretName: acme-tls-2024
- path: k8s/deploy.yaml
  text: |
    - name: DB_PASSWORD
      valueFrom:
        secretKeyRef:
          name: db-credentials
          key: postgres-password
- path: values.yaml
  text: |
    existingSecret: redis-auth-v2
- path: task.json
  text: |
    {"name": "DB_PASSWORD", "valueFrom": "arn:aws:secretsmanager:us-east-1:123456789012:secret:prod/db-<alnum:6>"}
- path: secrets.py
  text: |
    secret_id = "projects/acme-prod/secrets/api-key/versions/3"
- path: kms.tf
  text: |
    kms_key_id = "<uuid>"
- path: pod.yaml
  text: |
    imagePullSecrets:
      - name: regcred-<lower:5>
- path: sa.yaml
  text: |
    secrets:
    - name: default-token-<lower:5>
- path: app.ini
  text: |
    private_key = /etc/ssl/private/app2024.key
- path: vault.yml
  text: |
    secret_path: kv/data/prod/db01
- path: config.toml
  text: |
    api_key_env = "ACME_API_KEY_2"
- path: externalsecret.yaml
  text: |
    - secretKey: db_password
      remoteRef:
        key: prod/db
- path: types.ts
  text: |
    interface Login { password: string; token: Uint8Array; }
- path: models.py
  text: |
    password = models.CharField(max_length=128)
- path: schema.prisma
  text: |
    password String @db.VarChar(255)
- path: schema.sql
  text: |
    password VARCHAR(255) NOT NULL,
- path: user.proto
  text: |
    string password = 2;
- path: schema.graphql
  text: |
    login(email: String!, password: String!): AuthPayload
- path: openapi.yaml
  text: |
    password:
      type: string
      format: password
- path: LoginRequest.php
  text: |
    'password' => 'required|string|min:8|confirmed',
- path: validate.js
  text: |
    const PASSWORD_REGEX = "^(?=.*[A-Z])(?=.*\\d).{8,}$";
- path: user.go
  text: |
    Password string `json:"password,omitempty" validate:"min=8"`
- path: cfg.rs
  text: |
    pub secret_key: Option<Base64String>,
- path: docs/params.rst
  text: |
    :param password: str, optional
- path: locales/de.json
  text: |
    {"password": "Passwort", "forgotPassword": "Passwort vergessen?"}
- path: locales/fr.yml
  text: |
    password: Mot de passe
- path: locales/es.json
  text: |
    {"password": "Contraseña"}
- path: locales/ja.json
  text: |
    {"password": "パスワード", "apiKey": "APIキー"}
- path: messages_fi.properties
  text: |
    login.password=Salasana
- path: messages_ru.properties
  text: |
    login.password=\u041f\u0430\u0440\u043e\u043b\u044c
- path: res/values-nl/strings.xml
  text: |
    <string name="password">Wachtwoord</string>
- path: lang/pl/auth.php
  text: |
    'password' => 'Hasło:',
- path: i18n/de.ts
  text: |
    apiKey: 'API-Schlüssel',
- path: po/sv.po
  text: |
    msgid "Password:"
    msgstr "Lösenord:"
- path: package-lock.json
  text: |
    "node_modules/js-tokens": {
      "integrity": "sha512-<b64:86>=="
    }
- path: go.sum
  text: |
    golang.org/x/oauth2 v0.21.0 h1:<b64:43>=
- path: Cargo.lock
  text: |
    name = "secrecy"
    checksum = "<hex:64>"
- path: Podfile.lock
  text: |
    SPEC CHECKSUMS:
      FirebaseAuth: <hex:40>
      1PasswordExtension: <hex:40>
- path: requirements.txt
  text: |
    secretstorage==3.3.3 --hash=sha256:<hex:64>
- path: index.html
  text: |
    <script src="/auth.js" integrity="sha384-<b64:64>"></script>
- path: Dockerfile
  text: |
    FROM node@sha256:<hex:64>
- path: release.yml
  text: |
    - uses: actions/create-github-app-token@<hex:40>
- path: manifest.json
  text: |
    {"src/auth/password.js": "<hex:32>"}
- path: cache.json
  text: |
    {"cacheKey": "<hex:40>"}
- path: App.csproj
  text: |
    <Reference Include="System.Web, Version=4.0.0.0, PublicKeyToken=<hex:16>" />
- path: docker/Dockerfile
  text: |
    ENV GPG_KEY <hex:40>
- path: token.json
  text: |
    {"tokenAddress": "0x<hex:40>"}
- path: request.json
  text: |
    {"idempotencyKey": "<uuid>"}
- path: page.json
  text: |
    {"nextPageToken": "<b64url:32>"}
- path: auth.yml
  text: |
    client_id: <uuid>
    tenant_id: <uuid>
- path: authorized_keys
  text: |
    ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI<b64:43> deploy
- path: ca.pem
  text: |
    -----BEGIN CERTIFICATE-----
    MIID<b64:60>
    <b64:64>
    -----END CERTIFICATE-----
- path: pub.pem
  text: |
    -----BEGIN PUBLIC KEY-----
    MFkw<b64:60>
    -----END PUBLIC KEY-----
- path: wg-peer.conf
  text: |
    [Peer]
    PublicKey = <b64:43>=
- path: jwks.json
  text: |
    {"keys":[{"kty":"RSA","kid":"<b64url:27>","n":"<b64url:342>","e":"AQAB"}]}
- path: kubeconfig.yaml
  text: |
    certificate-authority-data: LS0tLS1CRUdJTiBDRVJUSUZJQ0FURS0tLS0t<b64:200>
- path: .env.public
  text: |
    VAPID_PUBLIC_KEY=<b64url:87>
- path: captcha.html
  text: |
    <div class="captcha" data-sitekey="<alnum:40>"></div>
- path: .gitconfig
  text: |
    [user]
    signingkey = <hex:16>
- path: icons.css
  text: |
    .password-icon { background: url(data:image/png;base64,iVBORw0KGgo<b64:200>); }
- path: icons.js
  text: |
    const keyIcon = "data:image/svg+xml;base64,<b64:160>";
- path: plot.ipynb
  text: |
    "image/png": "iVBORw0KGgo<b64:300>"
- path: secrets.enc.yaml
  text: |
    password: ENC[AES256_GCM,data:<b64:24>,iv:<b64:43>=,tag:<b64:22>==,type:str]
- path: secrets.enc.env
  text: |
    API_KEY=ENC[AES256_GCM,data:<b64:44>,iv:<b64:43>=,tag:<b64:22>==,type:str]
- path: group_vars/prod.yml
  text: |
    db_password: !vault |
      $ANSIBLE_VAULT;1.1;AES256
      <hex:80>
      <hex:80>
- path: vault.yml
  text: |
    $ANSIBLE_VAULT;1.1;AES256
    <hex:80>
- path: sealed.yaml
  text: |
    kind: SealedSecret
    spec:
      encryptedData:
        password: AgB<b64:400>
- path: application-prod.properties
  text: |
    db.password=ENC(<b64:43>=)
- path: .travis.yml
  text: |
    api_key:
      secure: <b64:171>=
- path: .env
  text: |
    PASSWORD_RESET_URL=https://app.acme-corp.net/reset?step=2
- path: package.json
  text: |
    {"dependencies": {"jsonwebtoken": "^9.0.2", "generate-password": "1.7.1-beta.2"}}
- path: Auth.cs
  text: |
    var token = await GetTokenAsync(user2.Id);
- path: client.py
  text: |
    client = Client(api_key=api_key_v2, password=args.pwd1)
- path: build.log
  text: |
    PWD=/home/runner/work/app2
- path: keymap.json
  text: |
    {"key": "ctrl+shift+F12", "command": "auth.login"}
- path: prompt.py
  text: |
    password = getpass.getpass("Password for db01: ")
- path: theme.css
  text: |
    .token.string { color: #<hex:6>; }
- path: Form.Designer.cs
  text: |
    this.txtPassword.Name = "txtPassword2";
- path: compass.yml
  text: |
    bypass: Route66East
- path: src/forms/signup.test.ts
  text: |
    const form = { password: "aaaaaaaa", confirmPassword: "bbbbbbbb" };
- path: src/a11y/checks.js
  text: |
    const messages = { pass: 'Element\'s role is set', fail: 'Element has no role' };
