# URLs that hold a password. The password is what gets reported.

- id: postgres-url
  name: Password in a PostgreSQL URL
  severity: high
  keywords: [postgres]
  pattern: 'postgres(?:ql)?(?:\+\w{1,20})?://(?:[\w.+-]{1,64}@(?=[\w.-]{1,100}:(?!\d{1,5}[/?])))?[^\s:/@"''`<>]{0,100}:(?<secret>[^\s"''`<>]{3,200})@(?=[\w$%{[(<])'
  check: url-password
  matches: ["postgresql://app:<alnum:16>@db.acme-corp.net:5432/shop"]
  rejects: ["postgresql://user:password@localhost", "postgresql://app:${PASSWORD}@db.acme-corp.net"]

- id: mysql-url
  name: Password in a MySQL URL
  severity: high
  keywords: [mysql, mariadb]
  pattern: '(?:mysql2?|mariadb)(?:\+\w{1,20})?://(?:[\w.+-]{1,64}@(?=[\w.-]{1,100}:(?!\d{1,5}[/?])))?[^\s:/@"''`<>]{0,100}:(?<secret>[^\s"''`<>]{3,200})@(?=[\w$%{[(<])'
  check: url-password
  matches: ["mysql://app:<alnum:16>@db.acme-corp.net/shop"]
  rejects: ["mysql://user:password@localhost", "mysql://app:${PASSWORD}@db.acme-corp.net"]

- id: mongodb-url
  name: Password in a MongoDB URL
  severity: high
  keywords: [mongodb]
  pattern: 'mongodb(?:\+srv)?://(?:[\w.+-]{1,64}@(?=[\w.-]{1,100}:(?!\d{1,5}[/?])))?[^\s:/@"''`<>]{0,100}:(?<secret>[^\s"''`<>]{3,200})@(?=[\w$%{[(<])'
  check: url-password
  matches: ["mongodb+srv://app:<alnum:16>@cluster0.acme-corp.net"]
  rejects: ["mongodb+srv://user:password@localhost", "mongodb+srv://app:${PASSWORD}@db.acme-corp.net"]

- id: redis-url
  name: Password in a Redis URL
  severity: high
  keywords: ["redis:", "rediss:"]
  pattern: 'rediss?://(?:[\w.+-]{1,64}@(?=[\w.-]{1,100}:(?!\d{1,5}[/?])))?[^\s:/@"''`<>]{0,100}:(?<secret>[^\s"''`<>]{3,200})@(?=[\w$%{[(<])'
  check: url-password
  matches: ["rediss://:<alnum:24>@cache.acme-corp.net:6380"]
  rejects: ["rediss://user:password@localhost", "rediss://app:${PASSWORD}@db.acme-corp.net"]

- id: amqp-url
  name: Password in an AMQP URL
  severity: high
  keywords: [amqp]
  pattern: 'amqps?://(?:[\w.+-]{1,64}@(?=[\w.-]{1,100}:(?!\d{1,5}[/?])))?[^\s:/@"''`<>]{0,100}:(?<secret>[^\s"''`<>]{3,200})@(?=[\w$%{[(<])'
  check: url-password
  matches: ["amqps://app:<alnum:16>@mq.acme-corp.net"]
  rejects: ["amqps://user:password@localhost", "amqps://app:${PASSWORD}@db.acme-corp.net"]

- id: url-password
  name: Password in a URL
  severity: high
  keywords: ["://"]
  pattern: '://(?:[\w.+-]{1,64}@(?=[\w.-]{1,100}:(?!\d{1,5}[/?])))?[^\s:/@"''`<>]{0,100}:(?<secret>[^\s/"''`<>]{3,200})@(?=[\w$%{[(<])'
  check: url-password
  matches:
    ["https://deploy:<alnum:20>@git.acme-corp.net/shop.git", "smtp://mailer:<human>@mail.acme-corp.net"]
  rejects: ["https://user:pass@example.com", "https://acme-corp.net:8443/users/@admin"]

- id: url-token
  name: Token in a URL
  severity: high
  keywords: ["://"]
  pattern: '://(?<secret>[\w-]{20,200})(?::(?:x-oauth-basic|x)?)?@(?![\w.]{0,40}sentry)(?=\w)'
  check: random
  matches: ["https://<hex:40>@git.acme-corp.net/shop.git"]
  rejects: ["ssh://continuous-integration@git.acme-corp.net"]

- id: url-path-key
  name: Key in the path of a node provider's URL
  severity: high
  keywords: ["infura.io/", "alchemy.com/", "alchemyapi.io/", "quiknode.pro/"]
  pattern: '(?:infura\.io/(?:ws/)?v3|alchemy(?:\.com|api\.io)/(?:nft/)?v\d|quiknode\.pro)/(?<secret>[\w-]{20,64})'
  matches: ["https://mainnet.infura.io/v3/<hex:32>", "https://eth-mainnet.g.alchemy.com/v2/<alnum:32>"]
  rejects: ["https://mainnet.infura.io/v3/YOUR_PROJECT_ID_GOES_HERE"]

- id: signed-url
  name: Signature or function key in a URL
  severity: high
  keywords: ["sig=", "code="]
  pattern: '(?<=[?&]|&amp;)(?:sig=(?=[\w-]{43}(?![\w%-]))|code=(?=[\w/+-]{54}(?:==|%3D%3D)))(?<secret>[\w/+-]{43,54}(?:==)?)'
  check: random
  fallback: true
  matches:
    - "https://flows.acme-corp.net/invoke?sp=run&sig=<b64url:43>"
    - "https://jobs.acme-corp.net/api/run?code=<b64url:54>=="
  rejects: ["https://shop.acme-corp.net/cart?code=<upper:8>"]

- id: dsn-password
  name: Password in a data source name
  severity: high
  keywords: ["@tcp(", "@unix("]
  lead: 100
  pattern: '\w{1,30}:(?<secret>[^\s:"''`]{4,64})@(?:tcp|unix)\('
  check: password
  matches: ['sql.Open("mysql", "app:<human>@tcp(db:3306)/shop")']
  rejects: ['"%s:%s@tcp(%s)/%s"', "user:password@tcp(localhost)/db"]

- id: oracle-password
  name: Password in an Oracle connection string
  severity: high
  keywords: ["jdbc:oracle", sqlplus]
  pattern: '(?:jdbc:oracle:\w{1,8}:|sqlplus (?:-\w )?)\w{1,30}/(?<secret>[^\s"''`]{4,64})@'
  check: password
  matches: ["jdbc:oracle:thin:app/<human>@db.acme-corp.net:1521:shop"]
  rejects: ["jdbc:oracle:thin:@db.acme-corp.net:1521:shop"]
