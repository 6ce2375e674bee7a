import { expect, test } from "vitest";
import { isOutsideHost } from "../../src/secrets/judge/rank/hosts.js";
import { purposeOf } from "../../src/secrets/judge/rank/paths.js";
import { make, secretsIn } from "../support/secrets.js";

const PEM = "<dash:5>BEGIN PRIVATE KEY<dash:5>\\n<b64:64>\\n<b64:64>\\n<dash:5>END PRIVATE KEY<dash:5>\\n";
const jwt = (claims) =>
  `eyJ<b64url:33>.${Buffer.from(JSON.stringify(claims)).toString("base64url")}.<alnum:43>`;
const base64 = (shape) => Buffer.from(make(shape)).toString("base64");
const ACCOUNT = `{"type": "service_account", "private_key": "${PEM}"}`;
const severities = (path, shape) => secretsIn(make(shape), path).map(({ severity }) => severity);
const list = (text) => text.trim().split(/\s+/);

test.each(
  list(`test/a.js src/__tests__/a.ts pkg/a_test.go app/test_login.py src/a.spec.ts src/LoginTest.java Api.IntegrationTest/A.cs
    spec/a_spec.rb app/src/androidTest/A.kt t/login.t pkg/testdata/key.pem db/seeds.rb prisma/seed.ts Seeds/users.json
    examples/app.py .env.example config.sample.json phpunit.xml.dist .env.test docs/api.md README.md guide.rst
    certs/localhost.key e2e/login.ts docker-compose.test.yml`),
)("%s is a test, a seed, a sample or a manual", (path) =>
  expect(purposeOf(path)).toMatch(/test|sample|manual/),
);

test.each(
  list(`latest/a.js contest/a.py src/attestation.go testimonials/a.js src/Latest.java protest.rb src/inspect.ts notes.md
    src/main/java/com/example/demo/App.java envs/test/terraform.tfvars values-test.yaml appsettings.Test.json
    config/test.yml templates/secret.yaml docs/.env docs/conf.py docs/deploy.key wallet-seed.txt
    infra/stack.template.yaml src/main/java/LabTest.java src/ab-test.ts app/models/blood_test.rb app/samples/views.py
    src/factories/DbFactory.php db/seeds/production.rb tests/.env.production`),
)("%s is none", (path) => expect(purposeOf(path)).toBeUndefined());

test.each([
  ["tests/auth_test.go", `token := "${jwt({ sub: "u1", iss: "shop" })}"`],
  ["db/seeds.rb", 'User.create(password: "<human>")'],
  ["seeds/logins.json", '{\n"uri": "https://www.acme-corp.net",\n"password": "<human>"\n}'],
  ["test/certs/server.key", PEM],
  ["src/keys.rs", `const TEST_RSA_KEY: &str = "${PEM}";`],
  ["src/keys.py", `FAKE_KEY = "${PEM}"`],
  ["src/auth.rs", '#[cfg(test)]\nmod tests {\n    const PASSWORD: &str = "<human>";\n}'],
  [
    "spec/cassettes/login.yml",
    'uri: https://api.acme-corp.net/login\nbody: \'{"access_token": "<alnum:32>"}\'',
  ],
  ["docs/setup.md", "postgres://app:<human>@db.example.com/shop"],
  ["src/client.js", '/**\n * connect({ password: "<human>" })\n */'],
  ["tool.1", ".TH TOOL 1\npassword = <human>"],
  ["docs/ftp.md", "get host=ftp.acme-corp.net user=anonymous pass=<human>"],
  [".env.example", "ADMIN_PASSWORD=<human>"],
  ["compose.yml", "  POSTGRES_USER: bookshop\n  POSTGRES_PASSWORD: bookshop"],
  [".github/workflows/ci.yml", "  MYSQL_ROOT_PASSWORD: <human>"],
  ["src/firebase.js", 'apiKey: "AIzaSyA<b64url:32>",\nauthDomain: "shop.firebaseapp.com",'],
  ["app/google-services.json", '"current_key": "AIzaSyA<b64url:32>"'],
  ["App.swift", 'let revenueCatApiKey = "<alnum:32>"'],
  ["tests/url.php", '"ghp_<alphabet>0123456789"'],
])("in %s, %j is low", (path, shape) => expect(severities(path, shape)).toEqual(["low"]));

test("a saved page's CSRF token is at most low", () => {
  const page =
    '<meta name="csrf-token" content="<b64url:86>">\n<input name="authenticity_token" value="<b64url:86>">';
  expect(severities("saved.html", page).filter((severity) => severity !== "low")).toEqual([]);
});

const KEPT = [
  '"sk_live_<alnum:24>"',
  'DATADOG_API_KEY = "<hex:32>"',
  'mailjetSecret = "<alnum:32>"',
  "vonage:\n  secret: <alnum:32>",
  `GITHUB_APP_PRIVATE_KEY = "${PEM}"`,
  `value = "${jwt({ iss: "supabase", role: "service_role" })}"`,
  ACCOUNT,
  base64(ACCOUNT),
  'url = "postgres://app:<human>@db.acme-corp.net/shop"',
  base64("postgres://app:Maple<digit:4>@db.acme-corp.net/shop"),
  'host = "smtp.acme-corp.net"\nport = 587\npassword = "<human>"',
  '{"password": "<human>",\n"server": "93.184.215.14"}',
  '"Server=sql.acme-corp.net;User Id=app;Password=<human>;"',
  'connect("db.acme-corp.net", "app", "<human>")',
  "curl -u admin:<human> https://ci.acme-corp.net",
  "sshpass -p <human> ssh deploy@web.acme-corp.net",
  "PGPASSWORD=<alnum:16> psql -h db.acme-corp.net -U app",
  "brokers:\n  - mq.acme-corp.net:9092\npassword: <alnum:32>",
  'PROD_DB_PASSWORD = "<human>"',
];

test.each(KEPT)("%j keeps its severity in tests and manuals", (shape) => {
  const text = make(shape);
  const [usual] = severities("notes.txt", text);
  expect(usual).toMatch(/high|critical/);
  for (const path of ["tests/a.txt", "docs/a.md", "a.txt.example"])
    expect(severities(path, text)).toEqual([usual]);
});

test.each([
  ["compose.yml", "  POSTGRES_USER: shop\n  POSTGRES_PASSWORD: <human>"],
  [".github/workflows/ci.yml", "  DEPLOY_TOKEN: <alnum:32>"],
  [".github/workflows/ci.yml", "  POSTGRES_PASSWORD: <alnum:32>"],
  ["src/auth.rs", '#[cfg(test)]\nmod tests { }\nconst PASSWORD: &str = "<human>";'],
  ["config.1", "password = <human>"],
  [".env", "ENCRYPTED_STORAGE_PASSWORD=<human>"],
  [".env", "TEST_DB_PASSWORD=<human>"],
  ["src/maps.js", 'const key = "AIzaSyA<b64url:32>";'],
  ["src/auth.rs", '#[cfg(test)]\nmod tests {\n}\nconst PASSWORD: &str = "<human>";'],
])("in %s, %j is not made up", (path, shape) => expect(severities(path, shape)).toEqual(["high"]));

test("an outside host is one that exists beyond the machine and the manual", () => {
  const outside = list("db.acme-corp.net smtp.mail.co.uk shop.eu-west-1.rds.amazonaws.com 93.184.215.14");
  const others = list(
    "localhost db db.example.com db.internal 10.0.0.5 127.0.0.1 203.0.113.9 my-server.com settings.py config.host",
  );
  expect([...outside, ...others].filter(isOutsideHost)).toEqual(outside);
});
