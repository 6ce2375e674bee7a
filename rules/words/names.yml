# What a setting's name says about its value. Words are lower case, and parted by spaces.
# A name's head is its last word that is in one of the first five lists, or two or three that spell one. Accents
# do not count. A new head may need a keyword in generic.yml.

# Heads of names for what a person may choose.
passwordHeads: >
  password passwd passwort passphrase passcode pword psswd pswd psw pwd pw pass psk kennwort senha
  contrasena motdepasse wachtwoord passord salasana adgangskode heslo haslo lozinka masterauth requirepass

# Heads that name a secret whatever stands before them.
secretHeads: >
  secret credential cred authtok pepper

# Heads that name a secret unless the word before is in otherKinds.
tokenHeads: >
  token invitationcode invitecode accesscode signupcode registrationcode recoverycode

# Heads that need a word from keyKinds or providers before them.
keyHeads: >
  key salt

# Heads that only hint at a secret.
hintHeads: >
  auth authorization bearer appid encrypt pat login sessionid

# Ordinary words and products that end in a head.
lookAlikes: >
  stopword bypass compass surpass trespass encompass overpass underpass lowpass highpass bandpass multipass subpass
  renderpass monkey donkey turkey hockey jockey whiskey mickey hotkey lackey turnkey basalt sacred compat
  spat onepassword lastpass nordpass keepass enpass protonpass samsungpass

# Before `key` or `salt`, these say that it is a secret one.
keyKinds: >
  api app application secret private priv access auth master admin license licence signing sign signature
  encryption encrypt enc decryption crypto crypt cipher hmac jwt aes client consumer service account
  subscription shared preshared session cookie webhook write deploy server sdk developer integration
  merchant security token hash nonce in role root internal ingest ingestion bot activation product function
  functions management backup recovery unseal transaction validation machine stream publish push rest csrf
  otp totp mfa sms mail email smtp maps lockbox fernet gossip cluster agent

# Anywhere before `primary key`, these make it a secret one.
ciphers: >
  encryption encrypt crypto cipher signing cosmos storage

# Right before a last word, these make the value a public one.
publicKinds: >
  public pub publishable site

# As a last word, these make the value an id.
identities: >
  tenant zone account nonce

# Right before `key`, `salt` or `token`, these make it something else: a cache key, a page token. Two words
# may be joined.
otherKinds: >
  public pub publishable site cache sort partition range primary foreign unique row object index map
  lookup group routing idempotency idempotence translation message i18n host gpg pgp trusted issue next prev
  previous page paging pagination continuation resume change cancel cancellation request creation design
  websocket domain targeting resource item column field property attribute lock sync publickey antiforgery
  csrfmiddleware authenticity requestverification forward backward starting skip reporter

# Right before `token`, these make it one that a page shows to every visitor.
formTokens: >
  csrf xsrf synchronizer search

# Right before any head, or before a pair such as "client secret", these say that the value is no longer the secret itself.
transformed: >
  hashed encrypted masked wrapped sealed redacted obscured

# After the head, these leave its meaning as it is.
neutral: >
  value val data string str text plain plaintext raw base b hex bytes default prod production live stage
  staging dev development test qa uat sandbox local old new current backup primary secondary v confirmation
  confirm again

# After the head, these make the value a fact about the secret.
about: >
  id ids uid guid uuid sid name names path file filename dir directory folder url uri link endpoint host
  ip ips hostname port server domain arn ref type kind algorithm alg method mode length len size count field input
  param parameter header prefix suffix pattern regex regexp exp format policy rule rules label hint title
  placeholder message msg error description desc help prompt class selector env var variable version expiry
  expires expiration lifetime ttl timeout address contract symbol alias user username email chars characters
  charset alphabet fingerprint thumbprint manager provider handler encoder hasher hashers validator strategy
  store storage location route page view form template icon color style issuer audience scope scopes command
  cmd script source encryption authentication reset required enabled status state event action image tag
  code index column attribute property namespace region bucket project

# Anywhere in a name, these mark a digest or a revision, unless a head follows them directly.
digests: >
  hash hashes digest checksum sum shasum sha md integrity etag commit rev revision srcrev oid head tree

# With one of these, a name is more often a switch or a label about passwords.
switches: >
  update show use require allow check ask has is no on forgot reset change confirm enter save remember hide
  generate label error lost invalid wrong render shader first second last

# What has logins. A setting for such a password may hold a plain word.
services: >
  db database datasource jdbc mysql mariadb postgres postgresql pg redis mongo mongodb smtp mail email imap
  ldap ftp sftp keystore rabbitmq mqtt mssql oracle

# Near a bare `key`, these say that it opens something.
serviceSigns: >
  api auth secret token credential credentials endpoint service license licence encryption crypto host
  username jwt

# Companies that issue keys. A key under such a name is never taken for made up.
providers: >
  adyen airtable algolia alibaba aliyun anthropic apify asana assemblyai atlassian auth0 aws azure binance
  bitbucket braintree brevo browserstack buildkite cerebras circleci clerk clickhouse cloudflare cloudinary
  codecov cohere coinbase confluent contentful databricks datadog deepgram deepl deepseek digitalocean
  discord dockerhub doppler dropbox elevenlabs etherscan facebook fastly figma firebase firecrawl gcp gemini
  github gitlab gmail google groq hcloud heroku hetzner honeycomb hubspot huggingface ibm infura intercom
  jfrog jira klaviyo langfuse langsmith launchdarkly linkedin linode mailchimp mailgun mailjet mapbox
  mistral netlify newrelic ngrok notion okta openai openrouter openweather openweathermap paddle pagerduty
  paypal paystack perplexity pinecone plaid posthog postmark pusher razorpay replicate rollbar salesforce
  scaleway sendgrid sendinblue sentry serpapi shopify slack snowflake snyk sparkpost splunk spotify stripe
  supabase tavily telegram telnyx tencent twilio twitch twitter vercel vonage vultr wandb youtube zendesk

# Companies whose SDK keys ship inside every copy of an app.
clientKits: >
  adjust amplitude appcenter appsflyer bugsnag crashlytics fabric firebase flurry instabug mixpanel
  revenuecat

# With one of these, such a key is not the one that ships.
serverSide: >
  secret server admin private service auth access token

# These say that a value is made up. `test` says so in code only, since a test environment has real logins.
madeUp: >
  fake mock dummy sample example stub bogus

# These say that it is not.
real: >
  prod production live

# The names that frameworks give the secret that they generate for a new project, with their words joined.
frameworkSecrets: >
  secretkeybase secrettoken secretkey appsecret appkey sessionsecret cookiesecret jwtsecret signingsalt
  encryptionsalt otpsecret primarykey deterministickey keyderivationsalt pepper

# Parts of the names of cookies that hold a login.
sessionCookies: >
  sess sid auth token login logged remember jwt identity .cookies

# With one of these in its name, a variable is published, mostly in a page that every visitor gets.
publicVariables: >
  public publishable vite react gatsby storybook release

# What stands before the underscore in a provider's id of a thing, as in `price_…`.
idPrefixes: >
  acct asst cus file org plan price prod proj prj promo sub team thread user vs
