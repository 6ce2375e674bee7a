- path: .env
  text: |
    MAIL_MAILER=smtp
    MAIL_USERNAME=support@acme-corp.net
    MAIL_PASSWORD="«<human>»"
    MAIL_ENCRYPTION=tls
- path: server/.env
  text: |
    ACCESS_TOKEN_EXPIRY = 15m
    REFRESH_TOKEN_SECRET = «<hex:128>»
- path: .env.prod
  text: |
    KEYCLOAK_REALM=staff
    KEYCLOAK_CLIENT_ID=portal
    KEYCLOAK_CLIENT_SECRET=«<alnum:32>»
- path: apps/api/.env.local
  text: |
    # media uploads
    IMAGEHOST_API_SECRET=«<b64url:27>» # production account
- path: .env.backup
  text: |
    MAILER_DSN=smtp://mailer:«<alnum:18>»@smtp.acme-corp.net:587
- path: docker/.env
  text: |
    COMPOSE_PROJECT_NAME=storage
    MINIO_ROOT_USER=admin
    MINIO_ROOT_PASSWORD=«<strong:20>»
- path: .flaskenv
  text: |
    FLASK_APP=wsgi.py
    SQLALCHEMY_DATABASE_URI=postgresql+psycopg2://app:«<human>»@pg2.acme-corp.net/tickets
- path: mobile/.env
  text: |
    EXPO_PUBLIC_HOST=https://m.acme-corp.net
    LOYALTYHUB_KEY=«<alnum:36>»
- path: env/n8n.env
  text: |
    N8N_HOST=flows.acme-corp.net
    N8N_ENCRYPTION_KEY=«<b64:32>»
- path: .env.example
  text: |
    APP_NAME=Helpdesk
    ADMIN_EMAIL=admin@acme-corp.net
    ADMIN_PW=«<human>»
- path: bot/.env
  text: |
    prefix=!
    token=«<alnum:52>»
- path: scripts/mongo-dump.sh
  text: |
    mongodump --host mongo.acme-corp.net --username backup \
      --password '«<strong:16>»' --authenticationDatabase admin --out /srv/dump
- path: scripts/flush.sh
  text: |
    #!/bin/sh
    redis-cli -h redis.acme-corp.net -a «<alnum:28>» FLUSHDB
- path: cron/offsite.sh
  text: |
    export RESTIC_REPOSITORY=sftp:backup@nas.acme-corp.net:/restic
    export RESTIC_PASSWORD='«<strong:24>»'
    restic backup /var/lib/app
- path: provision/bootstrap.sh
  text: |
    apt-get install -y git
    git clone https://deploy:«<b64url:20>»@git.acme-corp.net/platform/site.git /opt/site
- path: scripts/get-token.sh
  text: |
    curl -s https://sso.acme-corp.net/oauth2/token \
      -d "grant_type=client_credentials&client_id=reports&client_secret=«<alnum:44>»"
- path: ci/push-image.sh
  text: |
    echo "«<alnum:30>»" | docker login harbor.acme-corp.net --username deploy --password-stdin
- path: fish/config.fish
  text: |
    set -gx EDITOR vim
    set -gx PASTEBOX_API_KEY «<lower:40>»
- path: tools/upload.sh
  text: |
    FTP_HOST="ftp.acme-corp.net"
    FTP_USER="deploy"
    FTP_PASSWD="${FTP_PASSWD:-«<human>»}"
- path: compose.override.yml
  text: |
    mssql:
      environment:
        ACCEPT_EULA: "Y"
        SA_PASSWORD: "«<human>»"
- path: stack/docker-compose.yaml
  text: |
    influxdb:
      environment:
        - "DOCKER_INFLUXDB_INIT_ORG=acme"
        - "DOCKER_INFLUXDB_INIT_ADMIN_TOKEN=«<b64url:64>»"
- path: kibana/kibana.yml
  text: |
    elasticsearch.hosts: ["https://es.acme-corp.net:9200"]
    elasticsearch.username: "kibana_system"
    elasticsearch.password: "«<alnum:20>»"
- path: app/config/parameters.yml
  text: |
    parameters:
        database_host: mysql.acme-corp.net
        database_user: app
        database_password: '«<human>»'
- path: manifests/gateway-secret.yaml
  text: |
    kind: Secret
    metadata:
      name: gateway
    stringData:
      cookie-secret: «<b64url:32>»
- path: manifests/cronjob.yaml
  text: |
    containers:
      - name: sync
        env:
          - name: PARTNER_API_KEY
            value: «<hex:40>»
- path: manifests/oauth-proxy.yaml
  text: |
    args:
      - --provider=oidc
      - --client-id=dashboard
      - --client-secret=«<alnum:40>»
- path: helm/values.staging.yaml
  text: |
    postgresql:
      auth:
        database: wiki
        postgresPassword: "«<alnum:14>»"
- path: alertmanager/alertmanager.yml
  text: |
    global:
      smtp_smarthost: 'smtp.acme-corp.net:587'
      smtp_auth_username: 'alerts'
      smtp_auth_password: '«<strong:14>»'
- path: dbt/profiles.yml
  text: |
    prod:
      type: postgres
      host: warehouse.acme-corp.net
      user: transformer
      pass: «<human>»
      threads: 4
- path: synapse/homeserver.yaml
  text: |
    server_name: "chat.acme-corp.net"
    registration_shared_secret: "«<strong:50>»"
- path: src/main/resources/bootstrap.yml
  text: |
    payments:
      app-id: storefront
      app-secret: «<hex:32>»
- path: config/default.json
  text: |
    {
      "mqtt": { "host": "broker.acme-corp.net", "user": "app", "pwd": "«<human>»" }
    }
- path: Worker/appsettings.Staging.json
  text: |
    "Redis": {
      "Configuration": "redis.acme-corp.net:6380,password=«<b64:43>=»,ssl=True,abortConnect=False"
    }
- path: cypress.env.json
  text: |
    {
      "loginEmail": "qa@acme-corp.net",
      "loginPassword": "«<human>»"
    }
- path: ecs/task-definition.json
  text: |
    "environment": [
      { "name": "LOG_LEVEL", "value": "info" },
      { "name": "SIGNING_SECRET", "value": "«<alnum:48>»" }
    ]
- path: azure/azuredeploy.parameters.json
  text: |
    "adminUsername": { "value": "deploy" },
    "adminPassword": {
      "value": "«<strong:16>»"
    }
- path: data/token.json
  text: |
    {"token_type": "bearer", "expires_in": 3600, "refresh_token": "«<b64url:64>»", "scope": "read write"}
- path: wrangler.toml
  text: |
    name = "edge-router"

    [vars]
    ORIGIN_AUTH_KEY = "«<uuid>»"
- path: telegraf/telegraf.conf
  text: |
    [[outputs.influxdb_v2]]
      urls = ["https://influx.acme-corp.net"]
      token = "«<b64url:86>»=="
      bucket = "hosts"
- path: Rocket.toml
  text: |
    [release]
    port = 8000
    secret_key = "«<b64:43>=»"
- path: gitea/conf/app.ini
  text: |
    [database]
    DB_TYPE = postgres
    USER    = git
    PASSWD  = `«<strong:18>»`
- path: odoo/odoo.conf
  text: |
    [options]
    admin_passwd = «<human>»
    addons_path = /mnt/extra-addons
- path: inventory/hosts
  text: |
    [windows]
    win01.acme-corp.net ansible_user=admin ansible_password=«<human>» ansible_connection=winrm
- path: gradle.properties
  text: |
    org.gradle.jvmargs=-Xmx2g
    artifactoryUser=deploy
    artifactoryPassword=«<alnum:32>»
- path: kafka/client.properties
  text: |
    security.protocol=SASL_SSL
    sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required username="app" password="«<b64:64>»";
- path: config/application-uat.properties
  text: |
    server.ssl.key-store=classpath:server.p12
    server.ssl.key-store-password = «<human>»
- path: src/main/webapp/WEB-INF/beans.xml
  text: |
    <bean id="dataSource" class="org.apache.commons.dbcp2.BasicDataSource">
      <property name="username" value="app"/>
      <property name="password" value="«<human>»"/>
    </bean>
- path: Inventory/App.config
  text: |
    <add name="Main" connectionString="Data Source=sql2.acme-corp.net;Initial Catalog=Stock;Uid=app;Pwd=«<alnum:14>»;" providerName="System.Data.SqlClient" />
- path: NuGet.Config
  text: |
    <packageSourceCredentials>
      <internal>
        <add key="Username" value="deploy" />
        <add key="ClearTextPassword" value="«<lower:52>»" />
      </internal>
    </packageSourceCredentials>
- path: ios/Runner/Info.plist
  text: |
    <key>ChatSDKAppSecret</key>
    <string>«<hex:40>»</string>
- path: app/src/main/AndroidManifest.xml
  text: |
    <meta-data
        android:name="net.acme.push.API_KEY"
        android:value="«<alnum:36>»" />
- path: infra/providers.tf
  text: |
    provider "vsphere" {
      vsphere_server = "vcenter.acme-corp.net"
      user           = "admin"
      password       = "«<human>»"
    }
- path: envs/prod.auto.tfvars
  text: |
    server_count = 3
    hcloud_token = "«<alnum:64>»"
- path: terraform.tfstate.backup
  text: |
    "outputs": {
      "broker_password": {
        "value": "«<strong:24>»",
        "type": "string",
        "sensitive": true
      }
    }
- path: consul/server.hcl
  text: |
    datacenter = "dc1"
    server     = true
    encrypt    = "«<b64:43>=»"
- path: services/db/Dockerfile
  text: |
    FROM mariadb:11
    ENV MARIADB_USER app
    ENV MARIADB_PASSWORD «<human>»
- path: build/Dockerfile.ci
  text: |
    FROM node:22
    ARG FONT_LICENSE_TOKEN="«<uuid>»"
    RUN npm ci
- path: backend/Makefile
  text: |
    migrate:
    	migrate -path db/migrations -database "postgres://admin:«<alnum:16>»@pg2.acme-corp.net:5432/bank?sslmode=require" up
- path: .circleci/config.yml
  text: |
    - run:
        name: Upload coverage
        command: CODECOV_TOKEN=«<uuid>» ./codecov
- path: azure-pipelines.yml
  text: |
    variables:
      - name: signingCertPassword
        value: '«<strong:14>»'
- path: .github/workflows/release.yml
  text: |
    - uses: docker/login-action@v3
      with:
        registry: harbor.acme-corp.net
        username: deploy
        password: «<alnum:24>»
- path: database/setup_login.sql
  text: |
    USE [master];
    CREATE LOGIN [app] WITH PASSWORD = N'«<strong:16>»', CHECK_POLICY = OFF;
    GO
- path: oracle/create_schema.sql
  text: |
    create user billing identified by «<human>» default tablespace users;
    grant connect, resource to billing;
- path: research/graph.ipynb
  text: |
    "source": [
      "from neo4j import GraphDatabase\n",
      "driver = GraphDatabase.driver('neo4j+s://graph.acme-corp.net', auth=('admin', '«<b64url:43>»'))\n"
    ]
- path: training/finetune.ipynb
  text: |
    "source": [
      "%env WANDB_API_KEY=«<hex:40>»\n",
      "!python train.py --epochs 3"
    ]
- path: docs/onboarding.md
  text: |
    Connect to `vpn.acme-corp.net` as `support`. The password is `«<human>»`.
- path: DEPLOY.md
  text: |
    3. Set the config and restart:

       heroku config:set SESSION_KEY=«<hex:64>»
- path: server/index.js
  text: |
    app.use(session({
      secret: "«<strong:32>»",
      resave: false,
      saveUninitialized: false
    }));
- path: models/index.js
  text: |
    const sequelize = new Sequelize('clinic', 'app', '«<human>»', {
      host: 'mysql.acme-corp.net',
      dialect: 'mysql'
    });
- path: db/connect.mjs
  text: |
    await mongoose.connect(
      "mongodb://app:«<alnum:16>»@mongo1.acme-corp.net:27017,mongo2.acme-corp.net:27017/blog?replicaSet=rs0"
    );
- path: src/hooks/useRecipes.ts
  text: |
    const options = {
      method: 'GET',
      headers: {
        'X-Gateway-Key': '«<lower:50>»',
      },
    };
- path: src/app/maps.service.ts
  text: |
    export class MapsService {
      private readonly accessToken: string =
        '«<b64url:72>»';
    }
- path: public/js/dashboard.js
  text: |
    xhr.open("GET", "https://stats.acme-corp.net/v1/summary");
    xhr.setRequestHeader("Authorization", "Bearer «<alnum:60>»");
- path: ecosystem.config.cjs
  text: |
    env_production: {
      NODE_ENV: `production`,
      COOKIE_SECRET: `«<alnum:40>»`,
    },
- path: src/views/Search.vue
  text: |
    data() {
      return { query: '', apikey: '«<lower:24>»', results: [] }
    },
- path: project/settings/production.py
  text: |
    DATABASES = {
        'default': {
            'USER': 'app',
            'PASSWORD': '«<human>»',
            'HOST': 'pg2.acme-corp.net',
        }
    }
- path: app/core/config.py
  text: |
    class Settings(BaseSettings):
        algorithm: str = "HS256"
        jwt_secret_key: str = "«<hex:64>»"
- path: scripts/export_issues.py
  text: |
    resp = requests.get(url, auth=HTTPBasicAuth("automation", "«<alnum:24>»"), timeout=30)
- path: agents/summarize.py
  text: |
    import os
    os.environ["INFERENCE_API_KEY"] = "«<alnum:32>»"
- path: pipelines/ocr.py
  text: |
    endpoint = "https://vision.acme-corp.net/"
    subscription_key = '«<hex:32>»'
- path: netops/backup_switch.py
  text: |
    ssh = paramiko.SSHClient()
    ssh.connect('sw01.acme-corp.net', username='admin', password='«<human>»')
- path: trading/client.py
  text: |
    API_SECRET = os.getenv("EXCHANGE_API_SECRET", "«<alnum:64>»")
- path: app/controllers/admin_controller.rb
  text: |
    class AdminController < ApplicationController
      http_basic_authenticate_with name: "admin", password: "«<human>»"
    end
- path: lib/shipping/client.rb
  text: |
    module Shipping
      ACCESS_TOKEN = '«<b64url:48>»'.freeze
    end
- path: pkg/cache/redis.go
  text: |
    rdb := redis.NewClient(&redis.Options{
    	Addr:     "redis.acme-corp.net:6379",
    	Password: "«<alnum:32>»",
    })
- path: store/postgres.go
  text: |
    dsn := "host=pg2.acme-corp.net user=app password=«<human>» dbname=ledger port=5432"
- path: cmd/importer/main.go
  text: |
    req, _ := http.NewRequest(http.MethodPost, endpoint, body)
    req.SetBasicAuth("importer", "«<strong:20>»")
- path: application/config/database.php
  text: |
    $db['default']['username'] = 'app';
    $db['default']['password'] = '«<human>»';
- path: contact/send.php
  text: |
    $mail->SMTPAuth = true;
    $mail->Username = 'info@acme-corp.net';
    $mail->Password = '«<strong:12>»';
- path: src/Payment/gateway.php
  text: |
    curl_setopt($ch, CURLOPT_HTTPHEADER, array(
        'Content-Type: application/json',
        'Authorization: Basic «<basic>»'
    ));
- path: src/main/java/net/acme/config/PoolConfig.java
  text: |
    HikariConfig cfg = new HikariConfig();
    cfg.setUsername("app");
    cfg.setPassword("«<strong:16>»");
- path: src/main/java/net/acme/security/TokenService.java
  text: |
    @Value("${app.jwt.secret:«<b64:64>»}")
    private String signingSecret;
- path: app/build.gradle.kts
  text: |
    defaultConfig {
        buildConfigField("String", "CATALOG_API_KEY", "\"«<hex:32>»\"")
    }
- path: src/main/kotlin/net/acme/Database.kt
  text: |
    Database.connect(url, driver = "org.postgresql.Driver", user = "app", password = "«<alnum:18>»")
- path: Auth/TokenFactory.cs
  text: |
    var key = new SymmetricSecurityKey(Encoding.UTF8.GetBytes("«<alnum:64>»"));
- path: src/uplink.c
  text: |
    static const char *mqtt_user = "sensor";
    static const char mqtt_password[] = "«<alnum:20>»";
- path: src/bin/sync.rs
  text: |
    let res = client
        .get("https://inventory.acme-corp.net/items")
        .bearer_auth("«<b64url:48>»")
        .send()
        .await?;
- path: Sources/App/PhotoService.swift
  text: |
    var request = URLRequest(url: url)
    request.setValue("«<alnum:40>»", forHTTPHeaderField: "X-Api-Key")
- path: deploy/Sync-Users.ps1
  text: |
    $TenantName   = 'acme-corp.net'
    $ClientSecret = '«<strong:40>»'
- path: config/prod.exs
  text: |
    config :ledger, Ledger.Repo,
      username: "app",
      password: "«<human>»",
      hostname: "pg2.acme-corp.net"
- path: bin/expire_accounts.pl
  text: |
    my $dbh = DBI->connect("DBI:mysql:database=accounts;host=mysql.acme-corp.net", "admin", "«<human>»")
        or die $DBI::errstr;
- path: resources/dispatch/config.lua
  text: |
    Config = {}
    Config.ApiToken = '«<alnum:32>»'
- path: packages/ui/.npmrc
  text: |
    registry=https://nexus.acme-corp.net/repository/npm/
    always-auth=true
    _auth=«<basic>»
- path: home/_netrc
  text: |
    machine ftp.acme-corp.net login backup password «<human>»
- path: postgresql/pgpass.conf
  text: |
    # hostname:port:database:username:password
    replica.acme-corp.net:5433:reports:readonly:«<alnum:24>»
- path: docker/build/.git-credentials
  text: |
    https://ci%40acme-corp.net:«<alnum:20>»@code.acme-corp.net
- path: registry/auth/.htpasswd
  text: |
    deploy:«<bcrypt>»
- path: ci/.pypirc
  text: |
    [private]
    repository: https://packages.acme-corp.net/pypi
    username: ci
    password: «<human>»
- path: k8s/regcred.yaml
  text: |
    kind: Secret
    type: kubernetes.io/dockerconfigjson
    data:
      .dockerconfigjson: «<b64:164>»
- path: clusters/staging.kubeconfig
  text: |
    users:
    - name: deploy
      user:
        client-key-data: «<b64:304>»
- path: .s3cfg
  text: |
    [default]
    host_base = objects.acme-corp.net
    secret_key = «<b64:40>»
    use_https = True
- path: config/credentials/production.key
  text: |
    «<hex:32>»
- path: Properties/PublishProfiles/site.PublishSettings
  text: |
    <publishProfile profileName="site - Web Deploy" publishMethod="MSDeploy"
      publishUrl="deploy.acme-corp.net:443" userName="deploy" userPWD="«<alnum:60>»" />
- path: .ftpconfig
  text: |
    {
      "protocol": "ftp",
      "host": "www.acme-corp.net",
      "user": "deploy",
      "pass": "«<strong:12>»"
    }
- path: claude_desktop_config.json
  text: |
    "mcpServers": {
      "helpdesk": {
        "command": "helpdesk-mcp",
        "args": ["--api-key", "«<uuid>»"]
      }
    }
- path: .continue/config.yaml
  text: |
    models:
      - name: internal-coder
        apiBase: https://llm.acme-corp.net/v1
        apiKey: «<alnum:48>»
- path: auth.json
  text: |
    "http-basic": {
      "composer.acme-corp.net": {
        "username": "deploy",
        "password": "«<hex:32>»"
      }
    }
- path: .bundle/config
  text: |
    BUNDLE_PATH: "vendor/bundle"
    BUNDLE_GEMS__ACME___CORP__NET: "deploy:«<hex:16>»"
- path: ansible/.vault_pass
  text: |
    «<alnum:32>»
- path: .kaggle/kaggle.json
  text: |
    {"username":"analytics","key":"«<hex:32>»"}
- path: raspberry/wpa_supplicant.conf
  text: |
    network={
        ssid="acme-office"
        psk="«<human>»"
    }
- path: redis/redis.conf
  text: |
    port 6379
    replicaof redis.acme-corp.net 6379
    masterauth «<alnum:40>»
- path: scripts/run-report.cmd
  text: |
    sqlcmd -S sql2.acme-corp.net -U report -P «<human>» -i monthly.sql
- path: jobs/spark_ingest.py
  text: |
    df = (spark.read.format("jdbc")
          .option("user", "etl")
          .option("password", "«<strong:14>»")
          .load())
- path: nginx/conf.d/proxy.conf
  text: |
    location /search/ {
        proxy_pass https://search.acme-corp.net/;
        proxy_set_header Authorization "Basic «<basic>»";
    }
- path: .terraformrc
  text: |
    credentials "tfe.acme-corp.net" {
      token = "«<alnum:64>»"
    }
- path: scripts/install-chart.sh
  text: |
    helm upgrade --install mq charts/rabbitmq \
      --set auth.username=app \
      --set auth.password=«<alnum:20>»
- path: R/connect.R
  text: |
    db_user <- "analytics"
    db_pwd <- "«<human>»"
- path: src/main/java/net/acme/sync/LdapSync.java
  text: |
    // prod bind password: «<strong:12>»
    env.put(Context.SECURITY_CREDENTIALS, bindPassword);
- path: webhooks/verify.py
  text: |
    HMAC_KEY = b"«<alnum:40>»"
    digest = hmac.new(HMAC_KEY, body, hashlib.sha256).hexdigest()
