# What a path or a host says about the values near it. Words are lower case, and parted by spaces.

# A folder or a file is a test's if its name starts or ends with one of these words.
testWords: >
  test tests testdata testcase testcases testsuite testutil testutils testhelper testhelpers unittest
  unittests conftest fixture fixtures mock mocks e2e testcontainers

# Folders of tests, seeds and samples, by their whole name without dots and underscores.
madeUpFolders: >
  spec specs testing t cypress playwright cassettes snapshots stubs fakes stories storybook benchmarks seed
  seeds seeder seeders example examples sample samples demo demos devcontainer

# A source file is a test or a seed if its name ends with one of these words.
madeUpSources: >
  spec specs suite stories story cy seed seeds seeder fake stub example examples sample demo

# Any file is a sample or a test if one of these follows a dot, or ends a config file's name.
sampleEndings: >
  example examples sample dist snap feature t

# With one of these in its name, such a file or folder is a sample to copy, and not a test.
sampleWords: >
  example examples sample samples demo demos dist template tmpl tpl

# In one of these, a folder named `test` or `demo` is a running environment, with real logins.
environmentFolders: >
  env envs environment environments overlays inventory inventories deploy deployment deployments stages
  clusters group_vars host_vars

# Words in the names of key files that are made for a test.
testKeyFiles: >
  localhost snakeoil dummy fake example sample demo expired insecure alice bob

# Folders whose pages are a manual.
docFolders: >
  doc docs documentation man manual guide guides tutorial tutorials apidocs

# Pages that are a manual wherever they stand, and API descriptions.
docFiles: >
  readme changelog changes history news contributing install upgrading upgrade faq usage openapi swagger
  manual howto

# Folders and files of translations.
translations: >
  i18n l10n locale locales localization localisation lang langs language languages translation translations
  messages lproj

# Folders of other people's code, by their whole name without dots, hyphens and underscores.
vendorFolders: >
  vendor vendored thirdparty 3rdparty nodemodules bowercomponents yarn

# Words of the settings for a throw-away service in a CI or Compose file.
throwAwayServices: >
  db database postgres postgresql pg pgpassword mysql mariadb mssql sa redis mongo mongodb rabbitmq minio
  elastic oracle neo keycloak clickhouse

# Words in the name of a Compose file that is not for production.
devWords: >
  dev development local ci

# How the names of outside hosts end. Those that also end file names, such as py and sh, are left out.
topLevelDomains: >
  com net org edu gov mil int info biz app dev cloud tech online xyz io co ai me tv cc eu us uk ca au nz de fr
  nl be ch at es pt it ie se no dk fi pl cz sk hu ro gr ua ru tr il in cn jp kr tw hk sg vn th br ar mx cl za

# A domain with one of these for its name stands in for a real one.
standInHosts: >
  example test localhost host hostname server domain proxy proxyserver site website company mycompany myhost
  myserver mydomain mysite myapp somehost somewhere foo bar baz foobar sample contoso

# The files in a user's home folder whose logins the guard hides. A `*` stands for the rest of a file's name.
credentialFiles: >
  .aws/credentials .netrc _netrc .npmrc .yarnrc.yml .pypirc .pgpass .my.cnf .git-credentials .config/git/credentials
  .config/gh/hosts.yml .config/glab-cli/config.yml .docker/config.json .kube/config .cargo/credentials.toml
  .gem/credentials .bundle/config .composer/auth.json .config/composer/auth.json .m2/settings.xml
  .gradle/gradle.properties .vault-token .terraform.d/credentials.tfrc.json .s3cfg .config/rclone/rclone.conf
  .config/gcloud/application_default_credentials.json .config/doctl/config.yaml .config/stripe/config.toml
  .fly/config.yml .databrickscfg .cache/huggingface/token .ssh/id_* .env .secrets .secrets/*
