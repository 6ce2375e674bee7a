# Model-labelled excerpts, each with one secret that has no prefix. Its shape stands between « and ».
- path: .env
  text: |
    DB_CONNECTION=mysql
    DB_HOST=db01.acme-corp.net
    DB_USERNAME=app
    DB_PASSWORD=«<human>»
- path: backend/.env
  text: |
    PORT=5000
    JWT_SECRET=«<hex:64>»
    JWT_EXPIRES_IN=7d
- path: .env.production
  text: |
    APP_ENV=production
    APP_KEY=base64:«<b64:43>=»
    APP_DEBUG=false
- path: web/.env.local
  text: |
    NEXTAUTH_URL=https://portal.acme-corp.net
    NEXTAUTH_SECRET="«<b64:43>=»"
- path: api/.env
  text: |
    DATABASE_URL="postgresql://app:«<alnum:20>»@pg.acme-corp.net:5432/orders?schema=public"
- path: server/config.env
  text: |
    NODE_ENV=production
    MONGO_URI=mongodb+srv://admin:«<human>»@cluster0.acme-corp.net/shop?retryWrites=true&w=majority
- path: .env.staging
  text: |
    SMTP_HOST=mail.acme-corp.net
    SMTP_USER=noreply@acme-corp.net
    SMTP_PASS='«<strong:16>»'
- path: frontend/.env.development
  text: |
    VITE_API_URL=https://api.acme-corp.net
    VITE_WEATHER_API_KEY=«<hex:32>»
- path: deploy/prod.env
  text: |
    S3_BUCKET=uploads-prod
    AWS_REGION=eu-west-1
    AWS_SECRET_ACCESS_KEY=«<b64:40>»
- path: .envrc
  text: |
    use nix
    export FREIGHTLY_TOKEN=«<b64url:43>»
- path: scripts/backup.sh
  text: |
    #!/bin/bash
    set -e
    mysqldump -h db01.acme-corp.net -u admin -p«<human>» shop | gzip > "/backups/shop-$(date +%F).sql.gz"
- path: scripts/restore.sh
  text: |
    echo "Restoring $1"
    PGPASSWORD=«<alnum:18>» pg_restore -h pg.acme-corp.net -U app -d orders "$1"
- path: bin/publish.sh
  text: |
    curl -fsS -u deploy:«<alnum:24>» \
      -T dist/app.tar.gz https://nexus.acme-corp.net/repository/raw/app.tar.gz
- path: scripts/purge-cache.sh
  text: |
    curl -X POST https://cdn.acme-corp.net/v1/purge \
      -H "Authorization: Bearer «<b64url:40>»" \
      -H "Content-Type: application/json" \
      -d '{"everything":true}'
- path: ops/sync.sh
  text: |
    cd /srv/build
    sshpass -p '«<human>»' rsync -az ./public/ deploy@web1.acme-corp.net:/var/www/
- path: dotfiles/.zshrc
  text: |
    export EDITOR=nvim
    export PATH="$HOME/.local/bin:$PATH"
    export TRANSLATE_API_KEY="«<uuid>»"
- path: docker-compose.yml
  text: |
    services:
      db:
        image: postgres:16
        environment:
          POSTGRES_USER: app
          POSTGRES_PASSWORD: «<human>»
- path: docker-compose.prod.yml
  text: |
    mysql:
      image: mysql:8.0
      environment:
        - MYSQL_DATABASE=shop
        - MYSQL_ROOT_PASSWORD=«<strong:18>»
- path: infra/compose.yaml
  text: |
    redis:
      image: redis:7-alpine
      command: redis-server --appendonly yes --requirepass «<alnum:32>»
- path: config/database.yml
  text: |
    production:
      adapter: postgresql
      host: pg.acme-corp.net
      username: app
      password: «<alnum:16>»
- path: config/secrets.yml
  text: |
    production:
      secret_key_base: «<hex:128>»
- path: src/main/resources/application-prod.yml
  text: |
    spring:
      rabbitmq:
        host: mq.acme-corp.net
        username: admin
        password: "«<human>»"
- path: k8s/api-deployment.yaml
  text: |
    env:
      - name: DB_USER
        value: app
      - name: DB_PASSWORD
        value: "«<strong:20>»"
- path: k8s/secret.yaml
  text: |
    apiVersion: v1
    kind: Secret
    metadata:
      name: billing-db
    type: Opaque
    data:
      password: «<b64:22>==»
- path: charts/portal/values-prod.yaml
  text: |
    grafana:
      enabled: true
      adminUser: admin
      adminPassword: «<alnum:20>»
- path: ansible/group_vars/all.yml
  text: |
    ansible_user: deploy
    ansible_become: true
    ansible_become_pass: «<human>»
- path: monitoring/prometheus.yml
  text: |
    remote_write:
      - url: https://metrics.acme-corp.net/api/v1/push
        authorization:
          type: Bearer
          credentials: «<alnum:48>»
- path: appsettings.json
  text: |
    {
      "ConnectionStrings": {
        "Default": "Server=sql.acme-corp.net;Database=Crm;User Id=app;Password=«<human>»;TrustServerCertificate=True"
      }
    }
- path: src/Api/appsettings.Production.json
  text: |
    "Jwt": {
      "Issuer": "https://id.acme-corp.net",
      "Key": "«<alnum:48>»",
      "ExpireMinutes": 60
    }
- path: config/config.json
  text: |
    "production": {
      "username": "app",
      "password": "«<strong:14>»",
      "host": "db01.acme-corp.net",
      "dialect": "mysql"
    }
- path: config/oauth.json
  text: |
    {"client_id":"portal-web","client_secret":"«<b64url:32>»","token_uri":"https://id.acme-corp.net/oauth/token"}
- path: postman/prod.postman_environment.json
  text: |
    {
      "key": "apiKey",
      "value": "«<alnum:32>»",
      "type": "default",
      "enabled": true
    }
- path: .streamlit/secrets.toml
  text: |
    [warehouse]
    host = "dwh.acme-corp.net"
    user = "analytics"
    password = "«<human>»"
- path: gitlab-runner/config.toml
  text: |
    [[runners]]
      name = "docker-runner"
      url = "https://git.acme-corp.net/"
      token = "«<b64url:20>»"
      executor = "docker"
- path: config.ini
  text: |
    [database]
    host = db01.acme-corp.net
    user = app
    passwd = «<human>»
- path: alembic.ini
  text: |
    [alembic]
    script_location = migrations
    sqlalchemy.url = mysql+pymysql://app:«<alnum:14>»@db01.acme-corp.net/inventory
- path: airflow/airflow.cfg
  text: |
    [core]
    executor = CeleryExecutor
    fernet_key = «<b64url:43>»=
- path: src/main/resources/application.properties
  text: |
    spring.datasource.url=jdbc:mysql://db01.acme-corp.net:3306/shop
    spring.datasource.username=app
    spring.datasource.password=«<human>»
- path: android/key.properties
  text: |
    storeFile=../upload.jks
    keyAlias=upload
    storePassword=«<alnum:12>»
- path: sonar-project.properties
  text: |
    sonar.projectKey=billing
    sonar.host.url=https://sonar.acme-corp.net
    sonar.login=«<hex:40>»
- path: .m2/settings.xml
  text: |
    <server>
      <id>releases</id>
      <username>deploy</username>
      <password>«<strong:16>»</password>
    </server>
- path: Web.config
  text: |
    <appSettings>
      <add key="SmtpHost" value="mail.acme-corp.net" />
      <add key="SmtpPassword" value="«<human>»" />
    </appSettings>
- path: src/main/resources/hibernate.cfg.xml
  text: |
    <property name="hibernate.connection.username">app</property>
    <property name="hibernate.connection.password">«<human>»</property>
- path: conf/hive-site.xml
  text: |
    <property>
      <name>javax.jdo.option.ConnectionPassword</name>
      <value>«<alnum:16>»</value>
    </property>
- path: app/src/main/res/values/strings.xml
  text: |
    <string name="app_name">Courier</string>
    <string name="routing_api_key" translatable="false">«<alnum:32>»</string>
- path: terraform/rds.tf
  text: |
    resource "aws_db_instance" "main" {
      engine   = "postgres"
      username = "app"
      password = "«<strong:20>»"
    }
- path: terraform/terraform.tfvars
  text: |
    location      = "westeurope"
    client_secret = "«<b64url:40>»"
- path: infra/variables.tf
  text: |
    variable "db_password" {
      description = "Master password for the database"
      type        = string
      default     = "«<human>»"
    }
- path: infra/terraform.tfstate
  text: |
    "attributes": {
      "cluster_identifier": "orders",
      "master_password": "«<alnum:24>»",
      "master_username": "admin",
      "port": 5432
    }
- path: Dockerfile
  text: |
    FROM python:3.12-slim
    WORKDIR /app
    ENV SECRET_KEY=«<b64url:50>»
- path: docker/sshd/Dockerfile
  text: |
    RUN useradd -m deploy && echo 'deploy:«<human>»' | chpasswd
    EXPOSE 22
- path: Makefile
  text: |
    REGISTRY ?= registry.acme-corp.net
    REGISTRY_TOKEN ?= «<alnum:36>»
- path: .github/workflows/deploy.yml
  text: |
    - name: Deploy
      run: ./scripts/deploy.sh
      env:
        DEPLOY_TOKEN: «<hex:40>»
- path: .gitlab-ci.yml
  text: |
    build:
      stage: build
      before_script:
        - docker login -u deploy -p «<alnum:20>» registry.acme-corp.net
- path: Jenkinsfile
  text: |
    environment {
        NEXUS_USER = 'deploy'
        NEXUS_PASS = '«<human>»'
    }
- path: db/init.sql
  text: |
    CREATE DATABASE shop;
    CREATE USER 'app'@'%' IDENTIFIED BY '«<human>»';
    GRANT ALL PRIVILEGES ON shop.* TO 'app'@'%';
- path: sql/roles.sql
  text: |
    CREATE ROLE reporting WITH LOGIN ENCRYPTED PASSWORD '«<alnum:22>»';
- path: notebooks/explore.ipynb
  text: |
    "source": [
      "import requests\n",
      "api_key = \"«<upper:16>»\"\n",
      "r = requests.get(url, params={'apikey': api_key})"
    ]
- path: README.md
  text: |
    ## Staging

    Sign in at https://staging.acme-corp.net/admin

    - Username: `admin`
    - Password: `«<human>»`
- path: docs/api.md
  text: |
    ```bash
    curl -H 'X-API-Key: «<alnum:40>»' https://api.acme-corp.net/v2/orders
    ```
- path: src/db.js
  text: |
    const pool = mysql.createPool({
      host: 'db01.acme-corp.net',
      user: 'app',
      password: '«<human>»',
      connectionLimit: 10,
    });
- path: routes/auth.js
  text: |
    const token = jwt.sign({ id: user._id }, '«<alnum:32>»', { expiresIn: '1h' });
    res.json({ token });
- path: src/components/Forecast.jsx
  text: |
    const res = await fetch(`https://weather.acme-corp.net/data/2.5/forecast?q=${city}&appid=«<hex:32>»`);
- path: src/environments/environment.prod.ts
  text: |
    export const environment = {
      production: true,
      parcelApiKey: '«<uuid>»',
    };
- path: src/config/index.ts
  text: |
    export const port = Number(process.env.PORT ?? 3000);
    export const sessionSecret = process.env.SESSION_SECRET || '«<b64url:44>»';
- path: src/api/client.ts
  text: |
    const client = axios.create({
      baseURL: 'https://erp.acme-corp.net/api',
      headers: { Authorization: 'Basic «<basic>»' },
    });
- path: lib/mailer.js
  text: |
    const transport = nodemailer.createTransport({
      host: 'mail.acme-corp.net',
      auth: { user: 'noreply@acme-corp.net', pass: '«<lower:16>»' },
    });
- path: mysite/settings.py
  text: |
    # SECURITY WARNING: keep the secret key used in production secret!
    SECRET_KEY = '«<strong:50>»'
    DEBUG = False
- path: app.py
  text: |
    app = Flask(__name__)
    app.config['SECRET_KEY'] = '«<hex:32>»'
- path: etl/load.py
  text: |
    conn = psycopg2.connect(host="pg.acme-corp.net", dbname="dwh", user="etl", password="«<human>»")
- path: tools/send_report.py
  text: |
    server = smtplib.SMTP("mail.acme-corp.net", 587)
    server.starttls()
    server.login("reports@acme-corp.net", "«<lower:16>»")
- path: bot/config.py
  text: |
    POLL_SECONDS = 30
    consumer_secret = "«<alnum:50>»"
- path: worker/celery_app.py
  text: |
    app = Celery("tasks", broker="amqp://app:«<alnum:16>»@mq.acme-corp.net:5672/jobs")
- path: scripts/fetch_rates.py
  text: |
    # old token, still works on prod: «<hex:40>»
    token = os.environ["RATES_TOKEN"]
- path: config/initializers/devise.rb
  text: |
    Devise.setup do |config|
      config.secret_key = '«<hex:128>»'
    end
- path: config/environments/production.rb
  text: |
    config.action_mailer.smtp_settings = {
      :address   => "mail.acme-corp.net",
      :user_name => "mailer",
      :password  => "«<alnum:22>»"
    }
- path: internal/billing/client.go
  text: |
    const (
    	baseURL   = "https://billing.acme-corp.net"
    	apiSecret = "«<alnum:40>»"
    )
- path: cmd/server/main.go
  text: |
    db, err := sql.Open("mysql", "app:«<human>»@tcp(db01.acme-corp.net:3306)/shop?parseTime=true")
- path: internal/auth/jwt.go
  text: |
    var jwtKey = []byte("«<b64url:43>»")
- path: wp-config.php
  text: |
    define( 'DB_NAME', 'wordpress' );
    define( 'DB_USER', 'app' );
    define( 'DB_PASSWORD', '«<strong:16>»' );
- path: includes/connect.php
  text: |
    <?php
    $conn = mysqli_connect("db01.acme-corp.net", "app", "«<human>»", "shop");
- path: config/services.php
  text: |
    'smsgateway' => [
        'sender' => 'ACME',
        'secret' => env('SMS_SECRET', '«<alnum:32>»'),
    ],
- path: src/main/java/net/acme/util/Db.java
  text: |
    private static final String USER = "app";
    private static final String PASSWORD = "«<human>»";
- path: src/main/java/net/acme/crm/CrmClient.java
  text: |
    HttpRequest request = HttpRequest.newBuilder(uri)
        .header("x-api-key", "«<alnum:40>»")
        .GET()
        .build();
- path: app/src/main/java/net/acme/Constants.kt
  text: |
    object Constants {
        const val BASE_URL = "https://news.acme-corp.net/"
        const val API_KEY = "«<hex:32>»"
    }
- path: Services/MailService.cs
  text: |
    using var smtp = new SmtpClient("mail.acme-corp.net", 587);
    smtp.Credentials = new NetworkCredential("noreply@acme-corp.net", "«<strong:14>»");
- path: firmware/main/config.h
  text: |
    #define WIFI_SSID "warehouse-iot"
    #define WIFI_PASS "«<human>»"
- path: src/telemetry.rs
  text: |
    const INGEST_URL: &str = "https://ingest.acme-corp.net";
    const INGEST_TOKEN: &str = "«<alnum:44>»";
- path: Courier/Networking/APIConfig.swift
  text: |
    enum APIConfig {
        static let clientSecret = "«<hex:64>»"
    }
- path: scripts/Join-Domain.ps1
  text: |
    $pw = ConvertTo-SecureString "«<strong:14>»" -AsPlainText -Force
    $cred = New-Object PSCredential("ACME\admin", $pw)
- path: config/prod.secret.exs
  text: |
    config :shop, ShopWeb.Endpoint,
      http: [port: 4000],
      secret_key_base: "«<b64:64>»"
- path: cgi-bin/report.pl
  text: |
    my $dbuser = 'report';
    my $dbpass = '«<human>»';
- path: nginx/lua/session.lua
  text: |
    local red = redis:new()
    red:connect("cache.acme-corp.net", 6379)
    local ok, err = red:auth("«<alnum:24>»")
- path: .npmrc
  text: |
    @acme:registry=https://npm.acme-corp.net/
    //npm.acme-corp.net/:_authToken=«<uuid>»
- path: .netrc
  text: |
    machine artifacts.acme-corp.net
      login deploy
      password «<alnum:28>»
- path: .pgpass
  text: |
    pg.acme-corp.net:5432:*:admin:«<human>»
- path: .git-credentials
  text: |
    https://deploy:«<hex:40>»@git.acme-corp.net
- path: nginx/.htpasswd
  text: |
    admin:«<bcrypt>»
- path: .pypirc
  text: |
    [internal]
    repository = https://pypi.acme-corp.net/
    username = deploy
    password = «<strong:18>»
- path: .docker/config.json
  text: |
    {
      "auths": {
        "registry.acme-corp.net": {
          "auth": "«<basic>»"
        }
      }
    }
- path: .kube/config
  text: |
    users:
    - name: admin
      user:
        token: «<alnum:64>»
- path: .aws/credentials
  text: |
    [deploy]
    region = us-east-1
    aws_secret_access_key = «<b64:40>»
- path: config/master.key
  text: |
    «<hex:32>»
- path: .vscode/sftp.json
  text: |
    {
      "host": "web1.acme-corp.net",
      "protocol": "sftp",
      "username": "deploy",
      "password": "«<human>»",
      "uploadOnSave": true
    }
- path: .cursor/mcp.json
  text: |
    "tracker": {
      "command": "node",
      "args": ["tools/tracker-mcp.js"],
      "env": { "TRACKER_API_TOKEN": "«<alnum:40>»" }
    }
- path: .mcp.json
  text: |
    "wiki": {
      "type": "http",
      "url": "https://mcp.acme-corp.net/wiki",
      "headers": { "Authorization": "Bearer «<hex:48>»" }
    }
- path: backup/sitemanager.xml
  text: |
    <Server>
      <Host>ftp.acme-corp.net</Host>
      <User>deploy</User>
      <Pass encoding="base64">«<b64:16>»</Pass>
    </Server>
- path: .my.cnf
  text: |
    [client]
    user=admin
    password="«<strong:12>»"
- path: local.settings.json
  text: |
    "Values": {
      "AzureWebJobsStorage": "AccountName=acmejobs;AccountKey=«<b64:86>==»;BlobEndpoint=https://blob.acme-corp.net",
      "FUNCTIONS_WORKER_RUNTIME": "dotnet"
    }
- path: .env.docker
  text: |
    REDIS_URL=redis://:«<alnum:32>»@cache.acme-corp.net:6379/0
    QUEUE_DRIVER=redis
- path: cms/.env
  text: |
    HOST=0.0.0.0
    API_TOKEN_SALT=«<b64:22>==»
- path: services/search/.env
  text: |
    MEILI_ENV=production
    MEILI_MASTER_KEY=«<b64url:32>»
- path: systemd/worker.service
  text: |
    [Service]
    User=app
    Environment="QUEUE_PASSWORD=«<alnum:20>»"
    ExecStart=/opt/worker/bin/worker
- path: wireguard/wg0.conf
  text: |
    [Interface]
    Address = 10.8.0.2/24
    PrivateKey = «<b64:43>=»
- path: requirements.txt
  text: |
    --extra-index-url https://deploy:«<alnum:24>»@pypi.acme-corp.net/simple
    requests==2.32.3
- path: android/app/build.gradle
  text: |
    release {
        storeFile file("release.keystore")
        keyAlias "release"
        keyPassword "«<human>»"
    }
- path: tomcat/conf/tomcat-users.xml
  text: |
    <role rolename="manager-gui"/>
    <user username="admin" password="«<human>»" roles="manager-gui"/>
- path: package.json
  text: |
    "scripts": {
      "build": "vite build",
      "deploy": "shipctl push dist --token «<hex:32>»"
    }
- path: scripts/nightly.bat
  text: |
    @echo off
    set DB_PWD=«<human>»
    call export.bat
- path: requests/orders.http
  text: |
    GET https://api.acme-corp.net/v1/orders
    Accept: application/json
    Authorization: Token «<hex:40>»
- path: src/main/java/net/acme/dao/OrderDao.java
  text: |
    Connection con = DriverManager.getConnection(
        "jdbc:postgresql://pg.acme-corp.net/orders", "app", "«<human>»");
- path: analysis/geocode.py
  text: |
    params = {
        "address": address,
        "access_key": "«<lower:32>»",
    }
- path: serverless.yml
  text: |
    provider:
      runtime: nodejs20.x
      environment:
        WEBHOOK_SIGNING_SECRET: '«<hex:48>»'
- path: src/crypto.js
  text: |
    const algorithm = 'aes-256-gcm';
    const ENCRYPTION_KEY = Buffer.from('«<hex:64>»', 'hex');
- path: config/app.conf
  text: |
    ldap {
      url = "ldaps://ldap.acme-corp.net"
      bindDn = "cn=app,dc=acme-corp,dc=net"
      bindPassword = "«<strong:15>»"
    }
- path: src/services/sms.js
  text: |
    // const authToken = '«<hex:32>»';
    const authToken = process.env.SMS_AUTH_TOKEN;
- path: rclone/rclone.conf
  text: |
    [offsite]
    type = sftp
    host = nas.acme-corp.net
    user = backup
    pass = «<b64url:38>»
- path: scripts/sign.sh
  text: |
    openssl pkcs12 -export -in cert.pem -inkey key.pem -out bundle.p12 -passout pass:«<human>»
- path: lib/services/api.dart
  text: |
    class Api {
      static const String _apiToken = '«<alnum:42>»';
    }
- path: .yarnrc.yml
  text: |
    npmRegistryServer: "https://npm.acme-corp.net"
    npmAuthToken: "«<b64:44>»"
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
- path: .env
  text: |
    NODE_ENV=production
    DB_HOST=db.acme-corp.net
    DB_PASSWORD=«<human>»
- path: api/.env.production
  text: |
    JWT_SECRET=«<hex:64>»
    JWT_EXPIRES_IN=7d
- path: web/.env.local
  text: |
    NEXTAUTH_URL=https://app.acme-corp.net
    NEXTAUTH_SECRET="«<b64:43>=»"
- path: .env
  text: |
    DATABASE_URL="postgresql://app:«<alnum:20>»@db.acme-corp.net:5432/app?schema=public"
- path: laravel/.env
  text: |
    APP_NAME=Shop
    APP_KEY=base64:«<b64:43>=»
- path: .env
  text: |
    MAIL_USERNAME=noreply@acme-corp.net
    MAIL_PASSWORD=«<lower:16>»
- path: server/.env
  text: |
    MONGO_URI=mongodb+srv://admin:«<human>»@cluster0.acme-corp.net/shop?retryWrites=true
- path: .env.staging
  text: |
    REDIS_URL=redis://:«<alnum:32>»@cache.acme-corp.net:6379/0
- path: .env
  text: |
    WEATHER_API_KEY=«<hex:32>»
- path: .env
  text: |
    SMTP_PASS='«<strong:16>»'
- path: .env
  text: |
    AZURE_OPENAI_KEY=«<hex:32>»
- path: .env.dev
  text: |
    # old prod value
    # DB_PASS=«<human>»
- path: .env
  text: |
    SESSION_SECRET = «<alnum:40>»  # rotate yearly
- path: .env
  text: |
    VITE_TMDB_TOKEN=«<alnum:48>»
- path: .env
  text: |
    ENCRYPTION_KEY=«<hex:64>»
- path: cms/.env
  text: |
    API_TOKEN_SALT=«<b64:22>==»
- path: .env
  text: |
    PAYGATE_MERCHANT_KEY=«<upper:24>»
- path: .env
  text: |
    MYSQL_PWD=«<human>»
- path: .envrc
  text: |
    export AWS_SECRET_ACCESS_KEY=«<b64:40>»
- path: config/prod.env
  text: |
    OAUTH_CLIENT_SECRET=«<b64url:43>»
- path: .env
  text: |
    DBPASSWORD=«<human>»
- path: .env
  text: |
    MISTRAL_KEY=«<alnum:32>»
- path: scripts/backup.sh
  text: |
    #!/bin/bash
    mysqldump -h db.acme-corp.net -u backup -p«<alnum:14>» shop > shop.sql
- path: scripts/migrate.sh
  text: |
    PGPASSWORD='«<human>»' psql -h db.acme-corp.net -U app -f schema.sql
- path: scripts/deploy.sh
  text: |
    sshpass -p '«<human>»' scp dist.tgz deploy@web1.acme-corp.net:/srv
- path: scripts/push.sh
  text: |
    docker login -u ci -p «<alnum:24>» registry.acme-corp.net
- path: scripts/check.sh
  text: |
    curl -s -u monitor:«<human>» https://es.acme-corp.net:9200/_cluster/health
- path: scripts/sync.sh
  text: |
    curl -X POST https://api.acme-corp.net/v1/sync \
      -H "Authorization: Bearer «<alnum:40>»" \
      -d @payload.json
- path: scripts/report.sh
  text: |
    curl -H 'X-Api-Key: «<uuid>»' https://reports.acme-corp.net/daily
- path: scripts/flush.sh
  text: |
    redis-cli -h cache.acme-corp.net -a «<alnum:20>» FLUSHDB
- path: scripts/restore.sh
  text: |
    mongorestore --host db.acme-corp.net --username root --password «<human>» dump/
- path: .zshrc
  text: |
    export PATH=$HOME/bin:$PATH
    export JIRA_API_TOKEN="«<alnum:24>»"
- path: scripts/start.sh
  text: |
    : "${ADMIN_PASSWORD:=«<human>»}"
- path: scripts/cert.sh
  text: |
    keytool -genkeypair -alias app -keystore app.jks -storepass «<human>»
- path: scripts/provision.sh
  text: |
    useradd -m deploy
    echo "deploy:«<human>»" | chpasswd
- path: scripts/run.sh
  text: |
    docker run -d -e POSTGRES_PASSWORD=«<human>» -p 5432:5432 postgres:16
- path: scripts/Deploy.ps1
  text: |
    $pw = ConvertTo-SecureString "«<strong:14>»" -AsPlainText -Force
- path: scripts/env.bat
  text: |
    @echo off
    set SQL_PASSWORD=«<human>»
- path: scripts/Set-Env.ps1
  text: |
    $env:ARM_CLIENT_SECRET = '«<b64url:40>»'
- path: scripts/init-db.sh
  text: |
    sqlcmd -S sql.acme-corp.net -U sa -P '«<strong:14>»' -i init.sql
- path: Makefile
  text: |
    SONAR_TOKEN ?= «<hex:40>»
- path: scripts/clone.sh
  text: |
    git clone https://ci-bot:«<alnum:20>»@git.acme-corp.net/platform/api.git
- path: docker-compose.yml
  text: |
    services:
      db:
        image: mysql:8
        environment:
          MYSQL_ROOT_PASSWORD: «<human>»
- path: docker-compose.prod.yml
  text: |2
        environment:
          - RABBITMQ_DEFAULT_USER=app
          - RABBITMQ_DEFAULT_PASS=«<alnum:16>»
- path: compose.yaml
  text: |2
      redis:
        command: redis-server --requirepass «<alnum:24>»
- path: compose.yaml
  text: |2
        environment:
          GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:-«<human>»}
- path: src/main/resources/application.yml
  text: |
    spring:
      datasource:
        username: app
        password: «<human>»
- path: config/database.yml
  text: |
    production:
      adapter: postgresql
      password: "«<strong:18>»"
- path: config/secrets.yml
  text: |
    production:
      secret_key_base: «<hex:128>»
- path: k8s/deployment.yaml
  text: |2
            env:
              - name: DB_PASSWORD
                value: "«<human>»"
- path: k8s/secret.yaml
  text: |
    apiVersion: v1
    kind: Secret
    metadata:
      name: api
    data:
      signing: «<b64:43>=»
- path: k8s/db-secret.yaml
  text: |
    kind: Secret
    stringData:
      username: app
      password: «<alnum:18>»
- path: helm/values-prod.yaml
  text: |
    grafana:
      adminPassword: '«<strong:12>»'
- path: ansible/group_vars/all.yml
  text: |
    ansible_user: deploy
    ansible_become_pass: «<human>»
- path: .github/workflows/release.yml
  text: |
    env:
      CODECOV_TOKEN: «<uuid>»
- path: .gitlab-ci.yml
  text: |
    variables:
      NEXUS_PASS: "«<alnum:15>»"
- path: config/app.yaml
  text: |
    webhook:
      secret: >-
        «<hex:40>»
- path: prometheus/prometheus.yml
  text: |2
        basic_auth: {username: scraper, password: «<alnum:20>»}
- path: config/services.yaml
  text: |
    geocoder:
      endpoint: https://geo.acme-corp.net
      key: «<alnum:32>»
- path: serverless.yml
  text: |
    provider:
      environment:
        HMAC_KEY: «<b64:43>=»
- path: config/broker.yml
  text: |
    url: amqps://worker:«<alnum:22>»@mq.acme-corp.net/prod
- path: appsettings.json
  text: |
    {"ConnectionStrings": {
      "Default": "Server=sql.acme-corp.net;Database=Shop;User Id=sa;Password=«<human>»;"
    }}
- path: appsettings.Production.json
  text: |2
      "Jwt": {
        "Issuer": "https://id.acme-corp.net",
        "Key": "«<alnum:48>»"
      }
- path: config/config.json
  text: |
    {"production": {"username": "root", "password": "«<human>»", "dialect": "mysql"}}
- path: config/oauth.json
  text: |
    {
      "clientId": "portal",
      "clientSecret": "«<uuid>»"
    }
- path: postman/prod.postman_environment.json
  text: |
    {
      "key": "api_token",
      "value": "«<alnum:36>»",
      "enabled": true
    }
- path: ecs/task-definition.json
  text: |
    "environment": [{"name": "SMTP_PASSWORD", "value": "«<strong:16>»"}]
- path: local.settings.json
  text: |
    "AzureWebJobsStorage": "DefaultEndpointsProtocol=https;AccountName=acmeprod;AccountKey=«<b64:86>==»"
- path: data/session.json
  text: |
    {"token_type":"bearer","expires_in":3600,"refresh_token":"«<b64url:64>»"}
- path: package.json
  text: |
    "scripts": {"seed": "cross-env DB_PASS=«<alnum:12>» node seed.js"}
- path: notebooks/load.ipynb
  text: |
    {"cell_type":"code","source":["import requests\n","api_key = \"«<alnum:32>»\"\n"]}
- path: azuredeploy.parameters.json
  text: |
    "adminPassword": {
      "value": "«<strong:16>»"
    }
- path: cypress.env.json
  text: |
    {"adminUser": "qa-admin", "adminPass": "«<human>»"}
- path: .streamlit/secrets.toml
  text: |
    [postgres]
    user = "report"
    password = "«<human>»"
- path: telegraf.conf
  text: |
    [[outputs.influxdb_v2]]
      token = "«<b64url:86>»"
- path: Rocket.toml
  text: |
    [release]
    secret_key = '«<b64:43>=»'
- path: wrangler.toml
  text: |
    [vars]
    AUTH_KEY = "«<hex:48>»"
- path: config.ini
  text: |
    [database]
    user = etl
    passwd = «<human>»
- path: .my.cnf
  text: |
    [client]
    user=root
    password=«<strong:14>»
- path: airflow.cfg
  text: |
    [core]
    fernet_key = «<b64url:43>»=
- path: alembic.ini
  text: |
    sqlalchemy.url = mysql+pymysql://app:«<human>»@db.acme-corp.net/app
- path: etc/redis.conf
  text: |
    bind 0.0.0.0
    requirepass «<alnum:28>»
- path: etc/wpa_supplicant.conf
  text: |
    network={
      ssid="acme-office"
      psk="«<human>»"
    }
- path: wireguard/wg0.conf
  text: |
    [Interface]
    PrivateKey = «<b64:43>=»
- path: etc/nginx/proxy.conf
  text: |
    proxy_set_header Authorization "Basic «<basic>»";
- path: etc/sssd.conf
  text: |
    ldap_default_authtok = «<strong:14>»
- path: src/main/resources/application.properties
  text: |
    spring.datasource.username=app
    spring.datasource.password=«<human>»
- path: android/gradle.properties
  text: |
    RELEASE_STORE_PASSWORD=«<human>»
- path: kafka/client.properties
  text: |
    sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required username="svc" password="«<alnum:24>»";
- path: conf/db.properties
  text: |
    jdbc.url=jdbc:mysql://db.acme-corp.net:3306/erp?user=erp&password=«<alnum:12>»&useSSL=false
- path: sonar-project.properties
  text: |
    sonar.login=«<hex:40>»
- path: conf/wechat.properties
  text: |
    wx.appSecret: «<hex:32>»
- path: conf/oracle.properties
  text: |
    db.url=jdbc:oracle:thin:billing/«<alnum:12>»@ora.acme-corp.net:1521/ORCL
- path: .m2/settings.xml
  text: |
    <server>
      <username>deployer</username>
      <password>«<human>»</password>
    </server>
- path: Web.config
  text: |
    <add key="SmtpPassword" value="«<strong:12>»" />
- path: App.config
  text: |
    <add name="Main" connectionString="Data Source=sql.acme-corp.net;UID=app;PWD=«<alnum:12>»" />
- path: conf/tomcat-users.xml
  text: |
    <user username="manager" password="«<human>»" roles="manager-gui"/>
- path: hibernate.cfg.xml
  text: |
    <property name="hibernate.connection.password">«<human>»</property>
- path: conf/core-site.xml
  text: |
    <property>
      <name>fs.s3a.secret.key</name>
      <value>«<b64:40>»</value>
    </property>
- path: res/values/strings.xml
  text: |
    <string name="facebook_client_token">«<hex:32>»</string>
- path: ios/Info.plist
  text: |
    <key>APIKey</key>
    <string>«<alnum:32>»</string>
- path: AndroidManifest.xml
  text: |
    <meta-data
        android:name="net.acme.maps.API_KEY"
        android:value="«<hex:40>»" />
- path: infra/rds.tf
  text: |
    resource "aws_db_instance" "main" {
      username = "admin"
      password = "«<strong:16>»"
    }
- path: infra/variables.tf
  text: |
    variable "db_password" {
      type    = string
      default = "«<human>»"
    }
- path: infra/terraform.tfvars
  text: |
    hcloud_token = "«<alnum:64>»"
- path: infra/terraform.tfstate
  text: |
    {"type": "random_password", "name": "db", "instances": [{"attributes": {
      "length": 20,
      "result": "«<alnum:20>»"
    }}]}
- path: consul/agent.hcl
  text: |
    datacenter = "dc1"
    encrypt = "«<b64:43>=»"
- path: Dockerfile
  text: |
    FROM mariadb:11
    ENV MARIADB_ROOT_PASSWORD «<human>»
- path: docker/Dockerfile.build
  text: |
    ARG ARTIFACTORY_TOKEN=«<alnum:40>»
- path: Dockerfile
  text: |
    RUN pip install --index-url https://build:«<alnum:18>»@pypi.acme-corp.net/simple core
- path: shop/settings.py
  text: |
    SECRET_KEY = '«<strong:50>»'
- path: shop/settings/prod.py
  text: |
    DATABASES = {'default': {
        'USER': 'shop',
        'PASSWORD': '«<human>»',
    }}
- path: etl/load.py
  text: |
    conn = psycopg2.connect(host="db.acme-corp.net", user="etl", password="«<human>»")
- path: notify.py
  text: |
    server.starttls()
    server.login("alerts@acme-corp.net", "«<lower:16>»")
- path: app.py
  text: |
    app.config['SECRET_KEY'] = '«<hex:32>»'
- path: client.py
  text: |
    r = requests.get(url, auth=("svc-report", "«<human>»"))
- path: config.py
  text: |
    TOKEN = os.getenv("BOT_TOKEN", "«<alnum:36>»")
- path: agent.py
  text: |
    os.environ["SERPER_API_KEY"] = "«<hex:40>»"
- path: settings.py
  text: |
    class Settings(BaseSettings):
        jwt_secret: str = "«<b64url:43>»"
- path: fetch.py
  text: |
    url = f"https://data.acme-corp.net/query?symbol={symbol}&apikey=«<upper:16>»"
- path: api.py
  text: |
    headers = {"Authorization": "Token «<hex:40>»"}
- path: tweet.py
  text: |
    consumer_secret = (
        "«<alnum:50>»"
    )
- path: nlp.py
  text: |
    co = cohere.Client("«<alnum:40>»")
- path: tools/sftp.py
  text: |
    # staging login: deploy, password: «<human>»
    client.connect(host)
- path: src/db.js
  text: |
    const pool = mysql.createPool({
      user: 'root',
      password: '«<human>»',
    });
- path: src/auth.js
  text: |
    const token = jwt.sign({ id: user.id }, '«<alnum:32>»', { expiresIn: '1h' });
- path: src/config.ts
  text: |
    export const secret = process.env.JWT_SECRET || '«<hex:48>»';
- path: src/mail.js
  text: |
    auth: { user: 'noreply@acme-corp.net', pass: '«<lower:16>»' }
- path: src/App.jsx
  text: |
    const API_KEY = `«<hex:32>»`;
- path: src/http.ts
  text: |
    axios.defaults.headers.common['Authorization'] = 'Bearer «<b64url:48>»';
- path: models/index.js
  text: |
    const sequelize = new Sequelize('shop', 'app', '«<human>»', { dialect: 'postgres' });
- path: src/environments/environment.prod.ts
  text: |
    export const environment = {
      subscriptionKey: '«<hex:32>»',
    };
- path: src/search.js
  text: |
    // const adminKey = "«<hex:32>»";
- path: e2e/login.spec.ts
  text: |
    await page.fill('#password', '«<human>»');
- path: src/Db.java
  text: |
    Connection c = DriverManager.getConnection(URL, "app", "«<human>»");
- path: src/Jwt.java
  text: |
    private static final String SIGNING_KEY = "«<b64:64>»";
- path: src/Pool.java
  text: |
    dataSource.setPassword("«<strong:12>»");
- path: src/Mailer.java
  text: |
    props.put("mail.smtp.password", "«<human>»");
- path: app/Api.kt
  text: |
    .addHeader("x-api-key", "«<alnum:40>»")
- path: app/build.gradle
  text: |
    signingConfigs { release {
        keyAlias 'upload'
        keyPassword '«<human>»'
    } }
- path: Services/Mail.cs
  text: |
    client.Credentials = new NetworkCredential("noreply@acme-corp.net", "«<strong:12>»");
- path: Services/Auth.cs
  text: |
    private const string ClientSecret = @"«<b64:43>=»";
- path: cmd/server/main.go
  text: |
    db, err := sql.Open("mysql", "app:«<alnum:14>»@tcp(db.acme-corp.net:3306)/app")
- path: internal/auth/jwt.go
  text: |
    var jwtKey = []byte("«<alnum:32>»")
- path: internal/db/pg.go
  text: |
    dsn := "host=db.acme-corp.net user=app password=«<human>» dbname=app"
- path: wp-config.php
  text: |
    define( 'DB_PASSWORD', '«<strong:16>»' );
- path: includes/db.php
  text: |
    $conn = mysqli_connect("db.acme-corp.net", "shop", "«<human>»", "shop");
- path: config/mail.php
  text: |
    $mail->Password = '«<human>»';
- path: config/services.php
  text: |
    'secret' => env('SMS_SECRET', '«<alnum:24>»'),
- path: config/initializers/devise.rb
  text: |
    config.pepper = '«<hex:128>»'
- path: lib/gateway.rb
  text: |
    Gateway.new(:login => 'acme', :api_secret => '«<alnum:30>»')
- path: src/client.rs
  text: |
    const API_TOKEN: &str = "«<alnum:40>»";
- path: firmware/main.ino
  text: |
    const char* ssid = "acme-iot";
    const char* password = "«<human>»";
- path: firmware/config.h
  text: |
    #define MQTT_PASS "«<human>»"
- path: App/Keys.swift
  text: |
    static let apiKey: String = "«<uuid>»"
- path: db/init.sql
  text: |
    CREATE USER 'app'@'%' IDENTIFIED BY '«<human>»';
- path: db/roles.sql
  text: |
    ALTER ROLE reporter WITH LOGIN PASSWORD '«<strong:16>»';
- path: analysis/pull.R
  text: |
    api_key <- "«<alnum:32>»"
- path: docs/runbook.md
  text: |
    ## Staging access
    - User: `admin`
    - Password: `«<human>»`
- path: requests/orders.http
  text: |
    GET https://api.acme-corp.net/orders
    Authorization: Basic «<basic>»
- path: .npmrc
  text: |
    //npm.acme-corp.net/:_authToken=«<uuid>»
- path: web/.npmrc
  text: |
    _auth=«<basic>»
- path: .netrc
  text: |
    machine git.acme-corp.net
      login ci
      password «<human>»
- path: .pgpass
  text: |
    db.acme-corp.net:5432:*:app:«<human>»
- path: .git-credentials
  text: |
    https://ci:«<alnum:24>»@git.acme-corp.net
- path: nginx/.htpasswd
  text: |
    admin:«<bcrypt>»
- path: .pypirc
  text: |
    [internal]
    username = publisher
    password = «<strong:18>»
- path: .docker/config.json
  text: |
    {"auths": {"registry.acme-corp.net": {"auth": "«<basic>»"}}}
- path: .kube/config
  text: |
    users:
    - name: admin
      user:
        token: «<alnum:64>»
- path: .aws/credentials
  text: |
    [default]
    aws_secret_access_key = «<b64:40>»
- path: config/master.key
  text: |
    «<hex:32>»
- path: keys/deploy.ppk
  text: |
    PuTTY-User-Key-File-3: ssh-ed25519
    Encryption: none
    Comment: deploy
    Private-Lines: 1
    «<b64:48>»
- path: .vscode/sftp.json
  text: |
    {"host": "web1.acme-corp.net", "username": "deploy", "password": "«<human>»"}
- path: filezilla/sitemanager.xml
  text: |
    <User>deploy</User>
    <Pass encoding="base64">«<b64:16>»</Pass>
- path: .mcp.json
  text: |
    {"mcpServers": {"crm": {"command": "npx", "env": {"CRM_API_KEY": "«<alnum:32>»"}}}}
- path: .cursor/mcp.json
  text: |
    {"mcpServers": {"docs": {"command": "npx", "args": ["-y", "docs-mcp", "--api-key", "«<uuid>»"]}}}
- path: .env
  text: |
    N8N_BASIC_AUTH_PASSWORD="«<strong:14>»"
- path: .env
  text: |
    CLOUDINARY_API_SECRET=«<b64url:27>»
- path: .env
  text: |
    TWILIO_AUTH_TOKEN=«<hex:32>»
- path: .env
  text: |
    ADMIN_PW=«<human>»
- path: .env
  text: |
    NEO4J_AUTH=neo4j/«<alnum:16>»
- path: .env
  text: |
    RPC_URL=https://eth.acme-corp.net/v2/«<b64url:32>»
- path: .env
  text: |
    PRIVATE_KEY=0x«<hex:64>»
- path: .env
  text: |
    ACCESS_TOKEN_SECRET=«<human>»
- path: config/config.exs
  text: |
    config :app, Endpoint,
      secret_key_base: "«<b64:64>»"
- path: lib/api.dart
  text: |
    final String _apiKey = '«<hex:32>»';
- path: bin/report.pl
  text: |
    my $dbpass = '«<human>»';
- path: Jenkinsfile
  text: |
    environment {
      DEPLOY_TOKEN = '«<alnum:32>»'
    }
- path: systemd/api.service
  text: |
    [Service]
    Environment="API_SECRET=«<alnum:32>»"
- path: conf/application.conf
  text: |
    play.http.secret.key="«<b64url:48>»"
- path: src/session.js
  text: |
    app.use(session({ secret: '«<alnum:24>»', resave: false }));
- path: src/crypto.js
  text: |
    const cipher = crypto.createCipheriv('aes-256-cbc', '«<alnum:32>»', iv);
- path: db.py
  text: |
    engine = create_engine("postgresql+psycopg2://etl:«<human>»@db.acme-corp.net/dw")
- path: graph.py
  text: |
    driver = GraphDatabase.driver(URI, auth=basic_auth("neo4j", "«<b64url:43>»"))
- path: admin/login.php
  text: |
    if ($_POST['password'] === '«<human>»') {
- path: config.php
  text: |
    $config['db']['pass'] = "«<strong:12>»";
- path: .config/rclone/rclone.conf
  text: |
    [backup]
    type = b2
    key = «<alnum:31>»
- path: .azure/service_principal.json
  text: |
    {"appId": "deploy", "password": "«<b64url:34>»", "tenant": "acme-corp.net"}
- path: .bundle/config
  text: |
    BUNDLE_GEMS__ACME-CORP__NET: "ci:«<alnum:20>»"
- path: scripts/helm.sh
  text: |
    helm upgrade db bitnami/postgresql --set auth.postgresPassword=«<alnum:16>»
