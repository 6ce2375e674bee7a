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
