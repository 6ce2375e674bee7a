# Keys whose shape says too little, so that the provider must be named near them.

- id: aws-secret-access-key
  name: AWS secret access key
  severity: critical
  context: [aws_secret_access_key, secretaccesskey, aws, akia]
  pattern: "(?![0-9a-f]{40})[A-Za-z0-9+/]{40}"
  matches: ["aws_secret_access_key: <b64:40>"]
  rejects: ["<b64:40>"]

- id: aws-session-token
  name: AWS STS session token
  severity: high
  keywords: [IQoJb3Jp, FwoGZXIv]
  pattern: "(?:IQoJb3Jp|FwoGZXIv)[A-Za-z0-9+/]{200,4000}={0,2}"
  matches: ["IQoJb3JpZ2luX2Vj<b64:600-1100>", "FwoGZXIvYXdzE<b64:300-600>"]
  rejects: ["IQoJb3JpZ2luX2Vj<b64:2>"]

- id: azure-openai-legacy-key
  name: Azure OpenAI resource key
  severity: high
  context: [azure_openai, azureopenai, openai.azure.com, openai_azure]
  pattern: "[0-9a-f]{30,35}"
  matches: ["azure_openai: <hex:32>"]
  rejects: ["<hex:32>"]

- id: alibaba-secret-key
  name: Alibaba Cloud access key secret
  severity: high
  context: [alibaba, aliyun, accesskeysecret]
  pattern: "[A-Za-z0-9]{28,32}"
  matches: ["alibaba: <alnum:30>"]
  rejects: ["<alnum:30>"]

- id: tencent-secret-key
  name: Tencent Cloud secret key
  severity: high
  context: [tencent]
  pattern: "[A-Za-z0-9]{30,34}"
  matches: ["tencent: <alnum:32>"]
  rejects: ["<alnum:32>"]

- id: ibm-cloud-key
  name: IBM Cloud IAM API key
  severity: high
  context: [ibm, ibmcloud]
  pattern: '[\w-]{42,46}'
  matches: ["ibm: <b64url:44>"]
  rejects: ["<b64url:44>"]

- id: cloudflare-legacy-token
  name: Cloudflare API token or global key
  severity: high
  context: [cloudflare, cf_api, x-auth-key]
  pattern: '[\w-]{40}|[0-9a-f]{37}'
  matches: ["cloudflare: <b64url:40>", "cloudflare: <hex:37>"]
  rejects: ["<b64url:40>"]

- id: hetzner-token
  name: Hetzner Cloud API token
  severity: high
  context: [hetzner, hcloud]
  pattern: "[A-Za-z0-9]{62,66}"
  matches: ["hetzner: <alnum:64>"]
  rejects: ["<alnum:64>"]

- id: linode-token
  name: Linode personal access token
  severity: high
  context: [linode]
  pattern: "[0-9a-f]{62,67}"
  matches: ["linode: <hex:64>"]
  rejects: ["<hex:64>"]

- id: scaleway-secret-key
  name: Scaleway secret key
  severity: high
  context: [scaleway, scw_secret_key]
  pattern: "[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["scaleway: <uuid>"]
  rejects: ["<uuid>"]

- id: fastly-token
  name: Fastly API token
  severity: high
  context: [fastly]
  pattern: '[\w-]{30,34}'
  matches: ["fastly: <b64url:32>"]
  rejects: ["<b64url:32>"]

- id: heroku-legacy-key
  name: Heroku API key
  severity: high
  context: [heroku]
  pattern: "[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["heroku: <uuid>"]
  rejects: ["<uuid>"]

- id: vercel-legacy-token
  name: Vercel access token
  severity: high
  context: [vercel]
  pattern: "[A-Za-z0-9]{22,26}"
  matches: ["vercel: <alnum:24>"]
  rejects: ["<alnum:24>"]

- id: railway-token
  name: Railway API token
  severity: high
  context: [railway]
  pattern: "[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["railway: <uuid>"]
  rejects: ["<uuid>"]

- id: github-oauth-client-secret
  name: GitHub app client secret or pre-2021 token
  severity: high
  context: [github, gh_token]
  pattern: "[0-9a-f]{38,43}"
  matches: ["github: <hex:40>"]
  rejects: ["<hex:40>"]

- id: npm-legacy-token
  name: npm pre-2021 token
  severity: high
  context: ["_authtoken", npm_token]
  pattern: "[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["_authtoken: <uuid>"]
  rejects: ["<uuid>"]

- id: jenkins-token
  name: Jenkins user API token
  severity: high
  context: [jenkins]
  pattern: "11[0-9a-f]{32}"
  matches: ["jenkins: 11<hex:32>"]
  rejects: ["11<hex:32>"]

- id: codecov-token
  name: Codecov upload token
  severity: high
  context: [codecov]
  pattern: "[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["codecov: <uuid>"]
  rejects: ["<uuid>"]

- id: snyk-token
  name: Snyk API token
  severity: high
  context: [snyk]
  pattern: "[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["snyk: <uuid>"]
  rejects: ["<uuid>"]

- id: mistral-key
  name: Mistral AI API key
  severity: high
  context: [mistral]
  pattern: "[A-Za-z0-9]{30,34}"
  matches: ["mistral: <alnum:32>"]
  rejects: ["<alnum:32>"]

- id: cohere-key
  name: Cohere API key
  severity: high
  context: [cohere, co_api_key]
  pattern: "[A-Za-z0-9]{38,42}"
  matches: ["cohere: <alnum:40>"]
  rejects: ["<alnum:40>"]

- id: deepgram-key
  name: Deepgram API key
  severity: high
  context: [deepgram]
  pattern: "[0-9a-f]{38,43}"
  matches: ["deepgram: <hex:40>"]
  rejects: ["<hex:40>"]

- id: assemblyai-key
  name: AssemblyAI API key
  severity: high
  context: [assemblyai]
  pattern: "[0-9a-f]{30,35}"
  matches: ["assemblyai: <hex:32>"]
  rejects: ["<hex:32>"]

- id: wandb-legacy-key
  name: Weights & Biases API key
  severity: high
  context: [wandb]
  pattern: "[0-9a-f]{38,43}"
  matches: ["wandb: <hex:40>"]
  rejects: ["<hex:40>"]

- id: exa-key
  name: Exa search API key
  severity: high
  context: [exa_api_key]
  pattern: "[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["exa_api_key: <uuid>"]
  rejects: ["<uuid>"]

- id: serpapi-key
  name: SerpApi API key
  severity: high
  context: [serpapi]
  pattern: "[0-9a-f]{62,67}"
  matches: ["serpapi: <hex:64>"]
  rejects: ["<hex:64>"]

- id: twilio-auth-token
  name: Twilio account auth token
  severity: high
  context: [twilio]
  pattern: "[0-9a-f]{30,35}"
  matches: ["twilio: <hex:32>"]
  rejects: ["<hex:32>"]

- id: paypal-client-secret
  name: PayPal REST client secret
  severity: high
  context: [paypal]
  pattern: 'E[\w-]{77,81}'
  matches: ["paypal: E<b64url:79>"]
  rejects: ["E<b64url:79>"]

- id: plaid-secret
  name: Plaid client secret
  severity: high
  context: [plaid]
  pattern: "[0-9a-f]{28,33}"
  matches: ["plaid: <hex:30>"]
  rejects: ["<hex:30>"]

- id: postmark-token
  name: Postmark server or account token
  severity: high
  context: [postmark]
  pattern: "[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["postmark: <uuid>"]
  rejects: ["<uuid>"]

- id: discord-client-secret
  name: Discord OAuth client secret
  severity: high
  context: [discord]
  pattern: '[\w-]{30,34}'
  matches: ["discord: <b64url:32>"]
  rejects: ["<b64url:32>"]

- id: facebook-app-secret
  name: Meta app secret
  severity: high
  context: [facebook, fb_app_secret]
  pattern: "[0-9a-f]{30,35}"
  matches: ["facebook: <hex:32>"]
  rejects: ["<hex:32>"]

- id: x-consumer-secret
  name: X consumer or access token secret
  severity: high
  context: [twitter]
  pattern: "[A-Za-z0-9]{45,50}"
  matches: ["twitter: <alnum:50>", "twitter: <alnum:45>"]
  rejects: ["<alnum:50>"]

- id: twitch-secret
  name: Twitch client secret or access token
  severity: high
  context: [twitch]
  pattern: "[a-z0-9]{28,32}"
  matches: ["twitch: <lower:30>"]
  rejects: ["<lower:30>"]

- id: datadog-api-key
  name: Datadog API key
  severity: high
  context: [datadog, dd_api_key]
  pattern: "[0-9a-f]{30,35}"
  matches: ["datadog: <hex:32>"]
  rejects: ["<hex:32>"]

- id: datadog-app-key
  name: Datadog application key
  severity: high
  context: [datadog, dd_app_key]
  pattern: "[0-9a-f]{38,43}"
  matches: ["datadog: <hex:40>"]
  rejects: ["<hex:40>"]

- id: pagerduty-key
  name: PagerDuty REST API key
  severity: high
  context: [pagerduty]
  pattern: 'u\+[\w+-]{18}'
  matches: ["pagerduty: u+<b64url:18>"]
  rejects: ["u+<b64url:18>"]

- id: splunk-hec-token
  name: Splunk event collector token
  severity: high
  context: [splunk]
  pattern: "[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["splunk: <uuid>"]
  rejects: ["<uuid>"]

- id: honeycomb-key
  name: Honeycomb configuration or classic key
  severity: high
  context: [honeycomb]
  pattern: "[A-Za-z0-9]{22}|[0-9a-f]{32}"
  matches: ["honeycomb: <alnum:22>", "honeycomb: <hex:32>"]
  rejects: ["<alnum:22>"]

- id: okta-token
  name: Okta API token
  severity: high
  context: [okta, ssws]
  pattern: '00[\w-]{38,42}'
  matches: ["okta: 00<b64url:40>"]
  rejects: ["00<b64url:40>"]

- id: auth0-client-secret
  name: Auth0 client secret
  severity: high
  context: [auth0]
  pattern: '[\w-]{62,66}'
  matches: ["auth0: <b64url:64>"]
  rejects: ["<b64url:64>"]

- id: algolia-admin-key
  name: Algolia API key
  severity: high
  context: [algolia]
  pattern: "[0-9a-f]{30,35}"
  matches: ["algolia: <hex:32>"]
  rejects: ["<hex:32>"]

- id: cloudinary-secret
  name: Cloudinary API secret
  severity: high
  context: [cloudinary]
  pattern: '[\w-]{25,29}'
  matches: ["cloudinary: <b64url:27>"]
  rejects: ["<b64url:27>"]

- id: influxdb-token
  name: InfluxDB API token
  severity: high
  context: [influx]
  pattern: '[\w-]{84,88}=='
  matches: ["influx: <b64url:86>=="]
  rejects: ["<b64url:86>=="]

- id: zendesk-token
  name: Zendesk API token
  severity: high
  context: [zendesk]
  pattern: "[A-Za-z0-9]{38,42}"
  matches: ["zendesk: <alnum:40>"]
  rejects: ["<alnum:40>"]

- id: ngrok-token
  name: ngrok agent or API token
  severity: high
  context: [ngrok]
  pattern: "[1-3][A-Za-z0-9]{24,28}_[A-Za-z0-9]{19,23}"
  matches: ["ngrok: 2<alnum:26>_<digit:1><alnum:20>"]
  rejects: ["2<alnum:26>_<digit:1><alnum:20>"]

- id: infura-key
  name: Infura API key
  severity: high
  context: [infura]
  pattern: "[0-9a-f]{30,35}"
  matches: ["infura: <hex:32>"]
  rejects: ["<hex:32>"]

- id: vault-legacy-token
  name: HashiCorp older Vault service token
  severity: high
  lead: 2
  context: [vault]
  pattern: 's\.[A-Za-z0-9]{24}'
  matches: ["vault: s.<alnum:24>"]
  rejects: ["s.<alnum:24>"]

- id: wireguard-private-key
  name: WireGuard private or preshared key
  severity: high
  context: [privatekey, presharedkey]
  pattern: "[A-Za-z0-9+/]{43}="
  homeMade: true
  matches: ["PrivateKey: <b64:43>="]
  rejects: ["<b64:43>="]

- id: rails-secret
  name: Rails master key or secret key base
  severity: high
  context: [rails_master_key, secret_key_base]
  pattern: "[0-9a-f]{128}|[0-9a-f]{32}"
  homeMade: true
  matches: ["rails_master_key: <hex:32>", "rails_master_key: <hex:128>"]
  rejects: ["<hex:32>"]

- id: fernet-key
  name: Fernet key
  severity: high
  context: [fernet_key]
  pattern: '[\w-]{41,45}='
  homeMade: true
  matches: ["fernet_key: <b64url:43>="]
  rejects: ["<b64url:43>="]
