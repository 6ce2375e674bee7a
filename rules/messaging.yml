# Chat, social networks, telephony and mail.

- id: slack-bot-token
  name: Slack bot token
  severity: high
  keywords: [xoxb-]
  pattern: 'xoxb-\d{8,15}-(?:\d{8,15}-)?[A-Za-z0-9]{18,40}'
  matches: ["xoxb-<digit:11-13>-<digit:11-13>-<alnum:24>"]
  rejects: ["xoxb-<digit:2>-<digit:2>-<alnum:2>"]

- id: slack-user-token
  name: Slack user token
  severity: high
  keywords: [xoxp-]
  pattern: 'xoxp-(?:\d{8,15}-){2,3}[A-Za-z0-9]{6,48}'
  matches: ["xoxp-<digit:11-13>-<digit:11-13>-<digit:11-13>-<hex:32>"]
  rejects: ["xoxp-<digit:2>-<digit:2>-<digit:2>-<hex:2>"]

- id: slack-app-token
  name: Slack app-level token
  severity: high
  keywords: [xapp-]
  pattern: 'xapp-\d-[A-Z0-9]{8,14}-\d{10,15}-[A-Za-z0-9]{50,90}'
  matches: ["xapp-1-A<upper:10>-<digit:13>-<hex:64>"]
  rejects: ["xapp-1-A<upper:2>-<digit:2>-<hex:2>"]

- id: slack-workflow-token
  name: Slack workflow token
  severity: high
  keywords: [xwfp-]
  pattern: 'xwfp-[\w-]{30,200}'
  matches: ["xwfp-<digit:13>-<digit:13>-<hex:32>"]
  rejects: ["xwfp-<digit:2>-<digit:2>-<hex:2>"]

- id: slack-rotating-token
  name: Slack configuration access or refresh token
  severity: high
  keywords: [xoxe]
  pattern: 'xoxe(?:\.xox[pb])?-\d-[A-Za-z0-9]{120,240}'
  matches: ["xoxe.xoxp-1-<alnum:163-166>", "xoxe.xoxb-1-<alnum:163-166>", "xoxe-1-<alnum:146-147>"]
  rejects: ["xoxe.xoxp-1-<alnum:2>"]

- id: slack-session-token
  name: Slack browser session token or cookie
  severity: high
  keywords: [xoxc-, xoxd-]
  pattern: 'xoxc-(?:\d{8,15}-){3}[0-9a-f]{50,90}|xoxd-[A-Za-z0-9+/%]{80,500}={0,2}'
  matches: ["xoxc-<digit:11-13>-<digit:11-13>-<digit:11-13>-<hex:64>", "xoxd-<b64:100-250>"]
  rejects: ["xoxc-<digit:2>-<digit:2>-<digit:2>-<hex:2>"]

- id: slack-webhook
  name: Slack incoming webhook URL
  severity: high
  keywords: [hooks.slack.com]
  lead: 8
  pattern: '(?:https://)?hooks\.slack\.com/(?:services|workflows|triggers)/(?:[A-Z0-9]{8,20}/){2,3}[A-Za-z0-9]{20,40}'
  matches: ["https://hooks.slack.com/services/T<upper:8-10>/B<upper:8-10>/<alnum:24>"]
  rejects: ["https://hooks.slack.com/services/T<upper:2>/B<upper:2>/<alnum:2>"]

- id: discord-bot-token
  name: Discord bot token
  severity: high
  pattern: '[MNO][\w-]{22,27}\.[\w-]{6}\.[\w-]{24,44}'
  matches: ["MTI0<alnum:22>.<b64url:6>.<b64url:38>", "N<alnum:23>.<b64url:6>.<b64url:27>"]
  rejects: ["MTI0<alnum:2>.<b64url:2>.<b64url:2>"]

- id: discord-webhook
  name: Discord webhook URL
  severity: high
  keywords: ["/api/webhooks/"]
  lead: 29
  pattern: '(?:https://)?(?:ptb\.|canary\.)?discord(?:app)?\.com/api/webhooks/\d{16,21}/[\w-]{56,90}'
  matches:
    - "https://discord.com/api/webhooks/<digit:18-19>/<b64url:68>"
    - "https://discordapp.com/api/webhooks/<digit:18-19>/<b64url:68>"
  rejects: ["https://discord.com/api/webhooks/<digit:2>/<b64url:2>"]

- id: telegram-bot-token
  name: Telegram bot token
  severity: high
  keywords: [":AA"]
  lead: 15
  pattern: '(?:bot)?(?<secret>\d{7,12}:AA[\w-]{30,38})'
  matches: ["<digit:9-10>:AA<b64url:33>"]
  rejects: ["<digit:2>:AA<b64url:2>"]

- id: teams-webhook
  name: Microsoft Teams incoming webhook URL
  severity: high
  keywords: [".webhook.office"]
  lead: 48
  pattern: '(?:https://)?[\w-]{1,40}\.webhook\.office\.com/webhookb2/[0-9a-f]{8}-[0-9a-f-]{27}@[0-9a-f]{8}-[0-9a-f-]{27}/IncomingWebhook/[0-9a-f]{28,40}/[0-9a-f]{8}-[0-9a-f-]{27}(?:/[\w-]{20,80})?'
  matches: ["https://<lower:4-20>.webhook.office.com/webhookb2/<uuid>@<uuid>/IncomingWebhook/<hex:32>/<uuid>"]
  rejects: ["https://<lower:2>.webhook.office.com/webhookb2/<hex:8>@<hex:8>/IncomingWebhook/<hex:2>/<hex:8>"]

- id: teams-legacy-webhook
  name: Microsoft Teams older incoming webhook URL
  severity: high
  keywords: [outlook.office]
  pattern: 'outlook\.office(?:365)?\.com/webhook(?:b2)?/[0-9a-f-]{36}@[0-9a-f-]{36}/\w{1,30}/[0-9a-f]{28,40}/[0-9a-f-]{36}'
  matches: ["https://outlook.office.com/webhook/<uuid>@<uuid>/IncomingWebhook/<hex:32>/<uuid>"]
  rejects: ["https://outlook.office.com/webhook/<hex:8>@<hex:8>/IncomingWebhook/<hex:2>/<hex:8>"]

- id: zapier-webhook
  name: Zapier catch hook URL
  severity: medium
  keywords: [hooks.zapier.com]
  lead: 8
  pattern: '(?:https://)?hooks\.zapier\.com/hooks/catch/\d{5,10}/[a-z0-9]{5,10}/?'
  matches: ["https://hooks.zapier.com/hooks/catch/<digit:7-8>/<lower:7>/"]
  rejects: ["https://hooks.zapier.com/hooks/catch/<digit:2>/<lower:2>/"]

- id: tines-webhook
  name: Tines webhook URL
  severity: high
  keywords: [".tines.com/"]
  lead: 48
  pattern: '(?:https://)?[\w-]{1,40}\.tines\.com/webhook/[0-9a-f]{28,40}/[0-9a-f]{28,40}'
  matches: ["https://<lower:4-20>.tines.com/webhook/<hex:32>/<hex:32>"]
  rejects: ["https://<lower:2>.tines.com/webhook/<hex:2>/<hex:2>"]

- id: twilio-api-key-sid
  name: Twilio API key identifier
  severity: medium
  pattern: "SK[0-9a-f]{29,36}"
  matches: ["SK<hex:32>"]
  rejects: ["SK<hex:2>"]

- id: telnyx-key
  name: Telnyx v2 API key
  severity: high
  pattern: "KEY[0-9A-F]{24,40}_[A-Za-z0-9]{16,34}"
  matches: ["KEY<HEX:32>_<alnum:22>"]
  rejects: ["KEY<HEX:2>_<alnum:2>"]

- id: onesignal-key
  name: OneSignal app or organisation key
  severity: high
  keywords: [os_v2_app_, os_v2_org_]
  pattern: "(?:os_v2_app_|os_v2_org_)[a-z0-9]{82,155}"
  matches: ["os_v2_app_<lower:103>", "os_v2_org_<lower:103>"]
  rejects: ["os_v2_app_<lower:2>"]

- id: pubnub-publish-key
  name: PubNub publish or subscribe key
  severity: low
  keywords: [pub-c-, sub-c-]
  pattern: "(?:pub-c-|sub-c-)[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["pub-c-<uuid>", "sub-c-<uuid>"]
  rejects: ["pub-c-<hex:8>"]

- id: facebook-access-token
  name: Meta Graph or WhatsApp API access token
  severity: high
  pattern: "EAA(?![A-Za-z0-9]{0,400}AAAA[A-Za-z0-9]{0,400}AAAA)[A-Za-z0-9]{110,500}"
  matches: ["EAA<alnum:150-260>"]
  rejects: ["EAA<alnum:2>"]

- id: instagram-token
  name: Instagram access token
  severity: high
  keywords: [IGQVJ]
  pattern: 'IGQVJ[\w-]{90,400}'
  matches: ["IGQVJ<b64url:100-180>"]
  rejects: ["IGQVJ<b64url:2>"]

- id: pinterest-token
  name: Pinterest access token
  severity: high
  keywords: [pina_]
  pattern: 'pina_[\w-]{20,250}'
  matches: ["pina_<b64url:20-200>"]
  rejects: ["pina_<b64url:2>"]

- id: twitch-stream-key
  name: Twitch stream key
  severity: high
  keywords: [live_]
  pattern: 'live_\d{6,12}_[A-Za-z0-9]{26,44}'
  matches: ["live_<digit:8-12>_<alnum:30-36>"]
  rejects: ["live_<digit:2>_<alnum:2>"]

- id: vk-token
  name: VK access token
  severity: high
  keywords: [vk1.a.]
  pattern: 'vk1\.a\.[\w-]{80,400}'
  matches: ["vk1.a.<b64url:100-200>"]
  rejects: ["vk1.a.<b64url:2>"]

- id: x-bearer-token
  name: X app-only bearer token
  severity: high
  pattern: "A{21}[A-Za-z0-9%]{20,80}%3D[A-Za-z0-9]{36,70}"
  matches: ["AAAAAAAAAAAAAAAAAAAAA<alnum:41>%3D<alnum:50>"]
  rejects: ["AAAAAAAAAAAAAAAAAAAAA<alnum:2>%3D<alnum:2>"]

- id: sendgrid-key
  name: SendGrid API key
  severity: high
  keywords: [SG.]
  pattern: 'SG\.[\w-]{19,28}\.[\w-]{37,54}'
  matches: ["SG.<b64url:22>.<b64url:43>"]
  rejects: ["SG.<b64url:2>.<b64url:2>"]

- id: mailgun-key
  name: Mailgun private API or signing key
  severity: high
  pattern: "key-[0-9a-f]{32}|[0-9a-f]{32}-[0-9a-f]{8}-[0-9a-f]{8}"
  matches: ["key-<hex:32>", "<hex:32>-<hex:8>-<hex:8>"]
  rejects: ["cache-key-<hex:32>"]

- id: mailchimp-key
  name: Mailchimp API key
  severity: high
  pattern: '[0-9a-f]{29,36}-us\d{1,2}'
  matches: ["<hex:32>-us<digit:1-2>"]
  rejects: ["<hex:2>-us<digit:2>"]

- id: brevo-key
  name: Brevo API key
  severity: high
  keywords: [xkeysib-]
  pattern: "xkeysib-[0-9a-f]{51,96}-[A-Za-z0-9]{12,24}"
  matches: ["xkeysib-<hex:64>-<alnum:16>"]
  rejects: ["xkeysib-<hex:2>-<alnum:2>"]

- id: resend-key
  name: Resend API key
  severity: high
  pattern: "re_[A-Za-z0-9]{8,10}_[A-Za-z0-9]{20,30}"
  matches: ["re_<alnum:8>_<alnum:24>"]
  rejects: ["re_<alnum:2>_<alnum:2>"]

- id: mailersend-token
  name: MailerSend API token
  severity: high
  keywords: [mlsn.]
  pattern: 'mlsn\.[0-9a-f]{51,96}'
  matches: ["mlsn.<hex:64>"]
  rejects: ["mlsn.<hex:2>"]

- id: klaviyo-private-key
  name: Klaviyo private API key
  severity: high
  keywords: [pk_]
  pattern: "pk_(?:[A-Za-z0-9]{6}_)?[0-9a-f]{30,40}"
  matches: ["pk_<hex:34>", "pk_<alnum:6>_<hex:34>"]
  rejects: ["pk_<hex:2>"]
