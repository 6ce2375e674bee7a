# Cloud and hosting providers.

- id: aws-access-key-id
  name: AWS access key id
  severity: high
  keywords: [AKIA, ASIA]
  pattern: "(?:AKIA|ASIA)[A-Z0-9]{16}"
  matches: ["AKIA<b32:16>", "ASIA<b32:16>"]
  rejects: ["AKIA<b32:2>"]

- id: aws-bedrock-long-term-key
  name: AWS long-term Bedrock API key
  severity: high
  keywords: [ABSKQmVk]
  pattern: "ABSKQmVkcm9ja0FQSUtleS[A-Za-z0-9+/]{60,300}={0,2}"
  matches: ["ABSKQmVkcm9ja0FQSUtleS<b64:109>=", "ABSKQmVkcm9ja0FQSUtleS<b64:110>"]
  rejects: ["ABSKQmVkcm9ja0FQSUtleS<b64:2>="]

- id: aws-bedrock-short-term-key
  name: AWS short-term Bedrock API key
  severity: high
  keywords: [bedrock-api-key-]
  pattern: "bedrock-api-key-YmVkcm9j[A-Za-z0-9+/]{200,6000}={0,2}"
  matches: ["bedrock-api-key<dash:1>YmVkcm9jay5hbWF6b25hd3MuY29t<b64:400-2500>"]
  rejects: ["bedrock-api-key<dash:2>YmVkcm9jay5hbWF6b25hd3MuY29t<b64:2>"]

- id: aws-appsync-key
  name: AWS AppSync GraphQL API key
  severity: medium
  keywords: [da2-]
  pattern: "da2-[a-z0-9]{24,30}"
  matches: ["da2-<lower:26>"]
  rejects: ["da2-<lower:2>"]

- id: amazon-mws-token
  name: Amazon Marketplace Web Service auth token
  severity: high
  keywords: [amzn.mws.]
  pattern: 'amzn\.mws\.[0-9a-f]{8}-[0-9a-f-]{27}'
  matches: ["amzn.mws.<uuid>"]
  rejects: ["amzn.mws.<hex:8>"]

- id: google-api-key
  name: Google API key
  severity: high
  keywords: [AIza]
  pattern: 'AIza[\w-]{30,45}'
  matches: ["AIzaSyA<b64url:32>", "AIzaSyB<b64url:32>", "AIzaSyC<b64url:32>", "AIzaSyD<b64url:32>"]
  rejects: ["AIzaSyA<b64url:2>"]

- id: google-express-key
  name: Google Gemini or Vertex AI key
  severity: high
  keywords: [AQ.Ab8]
  pattern: 'AQ\.Ab8[\w-]{36,80}'
  matches: ["AQ.Ab8RN6<b64url:44>"]
  rejects: ["AQ.Ab8RN6<b64url:2>"]

- id: google-oauth-client-secret
  name: Google OAuth client secret
  severity: high
  keywords: [GOCSPX-]
  pattern: 'GOCSPX-[\w-]{22,42}'
  matches: ["GOCSPX-<b64url:28>"]
  rejects: ["GOCSPX-<b64url:2>"]

- id: google-oauth-access-token
  name: Google OAuth access token
  severity: high
  keywords: [ya29.]
  pattern: 'ya29\.(?:[a-z]\.)?[\w-]{50,2000}'
  matches: ["ya29.<b64url:150-260>"]
  rejects: ["ya29.<b64url:2>"]

- id: google-oauth-refresh-token
  name: Google OAuth refresh token
  severity: high
  keywords: ["1//0"]
  pattern: '1//0[\w-]{40,200}'
  matches: ["1//0<b64url:99>"]
  rejects: ["1//0<b64url:2>"]

- id: google-oauth-client-id
  name: Google OAuth client id
  severity: low
  keywords: [".apps.goo"]
  lead: 52
  pattern: '\d{8,14}-[a-z0-9]{28,36}\.apps\.googleusercontent\.com'
  matches: ["<digit:12>-<lower:32>.apps.googleusercontent.com"]
  rejects: ["<digit:2>-<lower:2>.apps.googleusercontent.com"]

- id: google-storage-hmac-id
  name: Google Cloud Storage HMAC access id
  severity: medium
  keywords: [GOOG]
  pattern: "GOOG(?:1[A-Z0-9]{50,64}|[A-Z0-9]{18,24})"
  matches: ["GOOG1<b32:56>", "GOOG<b32:20>"]
  rejects: ["GOOG1<b32:2>"]

- id: firebase-fcm-server-key
  name: Firebase legacy Cloud Messaging server key
  severity: high
  keywords: [":APA91b"]
  lead: 16
  pattern: 'AAAA[\w-]{5,12}:APA91b[\w-]{100,200}'
  matches: ["AAAA<b64url:7>:APA91b<b64url:134>"]
  rejects: ["AAAA<b64url:2>:APA91b<b64url:2>"]

- id: azure-entra-client-secret
  name: Azure Entra ID application client secret
  severity: critical
  keywords: ["7Q~", "8Q~"]
  lead: 3
  pattern: '[\w.~-]{3}[78]Q~[\w.~-]{28,40}'
  matches: ["<b64url:3>8Q~<b64url:34>", "<b64url:3>7Q~<b64url:31>"]
  rejects: ["<b64url:2>8Q~<b64url:2>"]

- id: azure-storage-key
  name: Azure storage account key
  severity: critical
  keywords: ["+ASt"]
  lead: 80
  pattern: '[A-Za-z0-9+/]{72,80}\+ASt[A-Za-z0-9+/]{6}=='
  matches: ["<b64:76>+AStA<b64:4>A=="]
  rejects: ["<b64:2>+AStA<b64:2>A=="]

- id: azure-cosmos-key
  name: Azure Cosmos DB key
  severity: high
  keywords: [ACDb]
  lead: 80
  pattern: "[A-Za-z0-9+/]{72,80}ACDb[A-Za-z0-9+/]{6}=="
  matches: ["<b64:76>ACDb<b64:5>A=="]
  rejects: ["<b64:2>ACDb<b64:2>A=="]

- id: azure-storage-connection-string
  name: Azure storage connection string
  severity: critical
  keywords: ["AccountKey="]
  pattern: "AccountKey=(?<secret>[A-Za-z0-9+/]{64,100}={0,2})"
  samples: [Eby8vdM02x, C2y6yDjf5]
  matches: ["DefaultEndpointsProtocol=https;AccountName=<lower:3-24>;AccountKey=<b64:86>=="]
  rejects: ["DefaultEndpointsProtocol=https;AccountName=<lower:2>;AccountKey=<b64:2>=="]

- id: azure-service-bus-key
  name: Azure Service Bus, Event Hubs, IoT Hub or Redis key
  severity: high
  keywords: ["+ASb", "+AEh", AIoT, AzCa]
  lead: 37
  pattern: '[A-Za-z0-9+/]{29,37}(?:\+ASb|\+AEh|AIoT|AzCa)[A-P][A-Za-z0-9+/]{5}='
  matches:
    - "<b64:33>+ASbA<b64:5>="
    - "<b64:33>+AEhA<b64:5>="
    - "<b64:33>AIoTA<b64:5>="
    - "<b64:33>AzCaA<b64:5>="
  rejects: ["<b64:2>+ASbA<b64:2>="]

- id: azure-service-bus-connection-string
  name: Azure Service Bus connection string
  severity: high
  keywords: ["SharedAccessKey="]
  pattern: "SharedAccessKey=(?<secret>[A-Za-z0-9+/]{36,64}={0,2})"
  matches:
    - "Endpoint=sb://<lower:6-30>.servicebus.windows.net/;SharedAccessKeyName=<alpha:6-25>;SharedAccessKey=<b64:43>="
  rejects:
    ["Endpoint=sb://<lower:2>.servicebus.windows.net/;SharedAccessKeyName=<alpha:2>;SharedAccessKey=<b64:2>="]

- id: azure-container-registry-key
  name: Azure container registry password
  severity: high
  keywords: ["+ACR"]
  lead: 46
  pattern: '[A-Za-z0-9+/]{38,46}\+ACR[A-D][A-Za-z0-9+/]{5}'
  matches: ["<b64:42>+ACRA<alnum:5>"]
  rejects: ["<b64:2>+ACRA<alnum:2>"]

- id: azure-functions-key
  name: Azure Functions host or function key
  severity: high
  keywords: [AzFu]
  lead: 48
  pattern: '[\w-]{40,48}AzFu[\w-]{6}=='
  matches: ["<b64url:44>AzFu<b64url:5>A=="]
  rejects: ["<b64url:2>AzFu<b64url:2>A=="]

- id: azure-search-key
  name: Azure AI Search admin or query key
  severity: high
  keywords: [AzSe]
  lead: 46
  pattern: "[A-Za-z0-9]{38,46}AzSe[A-D][A-Za-z0-9]{5}"
  matches: ["<alnum:42>AzSeA<alnum:5>"]
  rejects: ["<alnum:2>AzSeA<alnum:2>"]

- id: azure-annotated-key
  name: Azure OpenAI or AI services key
  severity: high
  keywords: [JQQJ99]
  lead: 56
  pattern: "[A-Za-z0-9]{48,56}JQQJ99(?![A-Za-z0-9]{18}AZDO)[A-Za-z0-9]{22,32}"
  matches: ["<alnum:52>JQQJ99<alnum:18>ACOG<alnum:4>", "<alnum:52>JQQJ99<alnum:26>"]
  rejects: ["<alnum:2>JQQJ99<alnum:2>ACOG<alnum:2>"]

- id: azure-devops-pat
  name: Azure DevOps personal access token
  severity: critical
  keywords: [JQQJ99]
  lead: 56
  pattern: "[A-Za-z0-9]{48,56}JQQJ99[A-Za-z0-9]{18}AZDO[A-Za-z0-9]{4}"
  matches: ["<alnum:52>JQQJ99<alnum:18>AZDO<alnum:4>"]
  rejects: ["<alnum:2>JQQJ99<alnum:2>AZDO<alnum:2>"]

- id: azure-sas-url
  name: Azure shared access signature
  severity: high
  keywords: ["sig="]
  context: ["sv="]
  pattern: "(?<=[?&;])sig=(?<secret>[A-Za-z0-9%+/]{40,90}(?:%3[Dd]|=))"
  matches:
    - "https://<lower:3-24>.blob.core.windows.net/<lower:3-20>?sv=<digit:4>-<digit:2>-<digit:2>&sp=r&sr=c&sig=<alnum:43>%3D"
  rejects:
    [
      "https://<lower:2>.blob.core.windows.net/<lower:2>?sv=<digit:2>-<digit:2>-<digit:2>&sp=r&sr=c&sig=<alnum:2>%3D",
    ]

- id: alibaba-access-key-id
  name: Alibaba Cloud access key id
  severity: medium
  keywords: [LTAI]
  pattern: "LTAI[A-Za-z0-9]{12,24}"
  matches: ["LTAI<alnum:20>"]
  rejects: ["LTAI<alnum:2>"]

- id: digitalocean-token
  name: DigitalOcean personal, OAuth or refresh token
  severity: critical
  keywords: [dop_v1_, doo_v1_, dor_v1_]
  pattern: "(?:dop_v1_|doo_v1_|dor_v1_)[0-9a-f]{51,96}"
  matches: ["dop_v1_<hex:64>", "doo_v1_<hex:64>", "dor_v1_<hex:64>"]
  rejects: ["dop_v1_<hex:2>"]

- id: cloudflare-api-token
  name: Cloudflare user or account API token
  severity: high
  keywords: [cfut_, cfat_]
  pattern: "cf[ua]t_[A-Za-z0-9]{40,64}"
  checksum: crc32-hex
  matches: ["cfut_<alnum:40><hex:8>", "cfat_<alnum:40><hex:8>"]
  rejects: ["cfut_<alnum:2><hex:2>"]

- id: cloudflare-service-token
  name: Cloudflare Access service token
  severity: high
  keywords: [cfast_]
  pattern: "cfast_[A-Za-z0-9]{36,72}"
  matches: ["cfast_<alnum:48>"]
  rejects: ["cfast_<alnum:2>"]

- id: cloudflare-global-key
  name: Cloudflare global API key
  severity: critical
  keywords: [cfk_]
  pattern: "cfk_[A-Za-z0-9]{40,64}"
  matches: ["cfk_<alnum:40><hex:8>"]
  rejects: ["cfk_<alnum:2><hex:2>"]

- id: cloudflare-origin-ca-key
  name: Cloudflare Origin CA key
  severity: high
  keywords: [v1.0-]
  pattern: 'v1\.0-[0-9a-f]{19,36}-[0-9a-f]{116,219}'
  matches: ["v1.0-<hex:24>-<hex:146>"]
  rejects: ["v1.0-<hex:2>-<hex:2>"]

- id: heroku-token
  name: Heroku OAuth or API token
  severity: high
  keywords: [HRKU-]
  pattern: 'HRKU-[\w-]{32,90}'
  matches: ["HRKU-AA<b64url:58>", "HRKU-<uuid>"]
  rejects: ["HRKU-AA<b64url:2>"]

- id: vercel-token
  name: Vercel personal, integration, app or refresh token
  severity: high
  keywords: [vcp_, vci_, vca_, vcr_]
  pattern: "(?:vcp_|vci_|vca_|vcr_)[A-Za-z0-9]{44,84}"
  checksum: crc32-base62
  matches: ["vcp_<alnum:56>", "vci_<alnum:56>", "vca_<alnum:56>", "vcr_<alnum:56>"]
  rejects: ["vcp_<alnum:2>"]

- id: netlify-token
  name: Netlify access token
  severity: high
  keywords: [nfp_, nfc_, nfo_, nfu_, nfb_]
  pattern: "nf[pcoub]_[A-Za-z0-9]{28,54}"
  matches: ["nfp_<alnum:36>", "nfc_<alnum:36>", "nfo_<alnum:36>", "nfu_<alnum:36>", "nfb_<alnum:36>"]
  rejects: ["nfp_<alnum:2>"]

- id: flyio-token
  name: Fly.io macaroon access token
  severity: high
  keywords: [fm2_]
  lead: 6
  pattern: "(?:FlyV1 )?fm2_[A-Za-z0-9+/]{100,3000}={0,2}(?:,fm2_[A-Za-z0-9+/]{40,3000}={0,2}){0,4}"
  matches: ["FlyV1 fm2_<b64:520-680>"]
  rejects: ["FlyV1 fm2_<b64:2>"]

- id: render-api-key
  name: Render API key
  severity: high
  keywords: [rnd_]
  pattern: "rnd_[A-Za-z0-9]{22,42}"
  matches: ["rnd_<alnum:28>"]
  rejects: ["rnd_<alnum:2>"]

- id: deno-deploy-token
  name: Deno Deploy user or organisation token
  severity: high
  keywords: [ddp_, ddo_]
  pattern: "(?:ddp_|ddo_)[A-Za-z0-9]{28,54}"
  matches: ["ddp_<alnum:36>", "ddo_<alnum:36>"]
  rejects: ["ddp_<alnum:2>"]

- id: scalingo-token
  name: Scalingo API token
  severity: high
  keywords: [tk-us-]
  pattern: 'tk-us-[\w-]{40,64}'
  matches: ["tk-us-<b64url:48>"]
  rejects: ["tk-us-<b64url:2>"]

- id: upcloud-token
  name: UpCloud API token
  severity: high
  keywords: [ucat_]
  pattern: "ucat_[A-Z0-9]{20,39}"
  matches: ["ucat_<upper:26>"]
  rejects: ["ucat_<upper:2>"]

- id: yandex-cloud-api-key
  name: Yandex Cloud service account API key
  severity: high
  keywords: [AQVN]
  context: [yandex]
  pattern: 'AQVN[\w-]{28,54}'
  matches: ["yandex: AQVN<b64url:36>"]
  rejects: ["AQVN<b64url:36>"]

- id: openshift-token
  name: OpenShift OAuth user token
  severity: high
  keywords: ["sha256~"]
  pattern: 'sha256~[\w-]{34,65}'
  matches: ["sha256~<b64url:43>"]
  rejects: ["sha256~<b64url:2>"]

- id: portainer-token
  name: Portainer access token
  severity: high
  keywords: [ptr_]
  pattern: '(?<![\w-])ptr_[A-Za-z0-9+/]{40,48}={0,2}(?!\w)'
  matches: ["ptr_<b64:43>="]
  rejects: ["ptr_<b64:2>="]

- id: defined-networking-key
  name: Defined Networking API key
  severity: high
  keywords: [dnkey-]
  pattern: "dnkey-[A-Za-z0-9]{22,30}-[A-Za-z0-9]{46,60}"
  matches: ["dnkey-<b32:26>-<b32:52>"]
  rejects: ["dnkey-<b32:2>-<b32:2>"]

- id: ion-key
  name: Key with the prefix ion_
  severity: high
  keywords: [ion_]
  pattern: '(?<![\w-])ion_[\w-]{40,46}(?![\w-])'
  matches: ["ion_<alnum:42>"]
  rejects: ["ion_<alnum:2>"]

- id: docker-swarm-join-token
  name: Docker Swarm join token
  severity: high
  keywords: [SWMTKN-1-]
  pattern: "SWMTKN-1-[a-z0-9]{40,75}-[a-z0-9]{20,38}"
  matches: ["SWMTKN-1-<lower:50>-<lower:25>"]
  rejects: ["SWMTKN-1-<lower:2>-<lower:2>"]

- id: docker-swarm-unlock-key
  name: Docker Swarm unlock key
  severity: high
  keywords: [SWMKEY-1-]
  pattern: "SWMKEY-1-[A-Za-z0-9+/]{38,50}"
  matches: ["SWMKEY-1-<b64:43>"]
  rejects: ["SWMKEY-1-<b64:2>"]

- id: tailscale-key
  name: Tailscale API, auth or OAuth client key
  severity: high
  keywords: [tskey-]
  pattern: "tskey-[a-z]{3,10}-[A-Za-z0-9]{6,24}-[A-Za-z0-9]{20,64}"
  matches:
    - "tskey-api-<alnum:12-17>-<alnum:32-33>"
    - "tskey-auth-<alnum:12-17>-<alnum:32-33>"
    - "tskey-client-<alnum:12-17>-<alnum:32-33>"
  rejects: ["tskey-api-<alnum:2>-<alnum:2>"]

- id: pulumi-token
  name: Pulumi access token
  severity: high
  keywords: [pul-]
  pattern: "pul-[0-9a-f]{32,60}"
  matches: ["pul-<hex:40>"]
  rejects: ["pul-<hex:2>"]

- id: terraform-cloud-token
  name: HCP Terraform API token
  severity: critical
  keywords: [".atlasv1."]
  lead: 14
  pattern: '[A-Za-z0-9]{14}\.atlasv1\.[\w-]{56,100}'
  matches: ["<alnum:14>.atlasv1.<alnum:67>"]
  rejects: ["<alnum:2>.atlasv1.<alnum:2>"]
