# Payments, banking and commerce.

- id: stripe-live-key
  name: Stripe live key
  severity: critical
  keywords: [sk_live_, rk_live_]
  pattern: "[sr]k_live_[A-Za-z0-9]{20,250}"
  samples: ["4eC39HqL"]
  matches: ["sk_live_51<alnum:97>", "rk_live_51<alnum:97>", "sk_live_<alnum:24>"]
  rejects: ["sk_live_51<alnum:2>"]

- id: stripe-organization-key
  name: Stripe organization key
  severity: critical
  keywords: [sk_org_]
  pattern: "sk_org_(?:live_|test_)?[A-Za-z0-9]{20,250}"
  matches: ["sk_org_<alnum:99>", "sk_org_live_<alnum:99>"]
  rejects: ["sk_org_<alnum:2>"]

- id: stripe-test-key
  name: Stripe test key
  severity: medium
  keywords: [sk_test_, rk_test_]
  pattern: "[sr]k_test_[A-Za-z0-9]{20,250}"
  samples: ["4eC39HqL", BQokikJO]
  matches: ["sk_test_51<alnum:97>", "rk_test_51<alnum:97>", "sk_test_<alnum:24>"]
  rejects: ["sk_test_51<alnum:2>"]

- id: stripe-publishable-key
  name: Stripe publishable key
  severity: low
  keywords: [pk_live_, pk_test_]
  pattern: "pk_(?:live|test)_[A-Za-z0-9]{20,250}"
  matches: ["pk_live_51<alnum:97>", "pk_test_51<alnum:97>", "pk_live_<alnum:24>"]
  rejects: ["pk_live_51<alnum:2>"]

- id: stripe-webhook-secret
  name: Webhook signing secret (Stripe, Svix and others)
  severity: high
  keywords: [whsec_]
  pattern: "whsec_[A-Za-z0-9+/]{24,100}={0,2}"
  matches: ["whsec_<alnum:32>", "whsec_<hex:64>"]
  rejects: ["whsec_<alnum:2>"]

- id: square-access-token
  name: Square access token
  severity: high
  keywords: [sq0atp-]
  pattern: 'sq0atp-[\w-]{18,32}'
  matches: ["sq0atp-<b64url:22>"]
  rejects: ["sq0atp-<b64url:2>"]

- id: square-oauth-token
  name: Square OAuth access token
  severity: high
  pattern: 'EAAA[\w-]{56,64}'
  matches: ["EAAA<b64url:60>"]
  rejects: ["EAAA<b64url:2>"]

- id: square-oauth-secret
  name: Square application secret
  severity: high
  keywords: [sq0csp-]
  pattern: 'sq0csp-[\w-]{34,65}'
  matches: ["sq0csp-<b64url:43>"]
  rejects: ["sq0csp-<b64url:2>"]

- id: braintree-access-token
  name: PayPal Braintree production access token
  severity: critical
  keywords: ["access_token$"]
  pattern: 'access_token\$production\$[a-z0-9]{12,20}\$[0-9a-f]{28,40}'
  matches: ["access_token$production$<lower:16>$<hex:32>"]
  rejects: ["access_token$production$<lower:2>$<hex:2>"]

- id: paddle-key
  name: Paddle live API key
  severity: high
  keywords: [pdl_live_apikey_]
  pattern: "pdl_live_apikey_[a-z0-9]{20,39}_[A-Za-z0-9]{17,33}_[A-Za-z0-9]{3}"
  matches: ["pdl_live_apikey_<lower:26>_<alnum:22>_<alnum:3>"]
  rejects: ["pdl_live_apikey_<lower:2>_<alnum:2>_<alnum:2>"]

- id: polar-token
  name: Polar organisation, personal or OAuth token
  severity: high
  keywords: [polar_oat_, polar_pat_, polar_at_]
  pattern: "(?:polar_oat_|polar_pat_|polar_at_)[A-Za-z0-9]{34,65}"
  matches: ["polar_oat_<alnum:43>", "polar_pat_<alnum:43>", "polar_at_<alnum:43>"]
  rejects: ["polar_oat_<alnum:2>"]

- id: razorpay-key-id
  name: Razorpay key id
  severity: low
  keywords: [rzp_live_, rzp_test_]
  pattern: "(?:rzp_live_|rzp_test_)[A-Za-z0-9]{11,21}"
  matches: ["rzp_live_<alnum:14>", "rzp_test_<alnum:14>"]
  rejects: ["rzp_live_<alnum:2>"]

- id: paystack-secret-key
  name: Paystack secret key
  severity: high
  keywords: [sk_live_, sk_test_]
  pattern: "sk_(?:live|test)_[0-9a-f]{40}"
  matches: ["sk_live_<hex:40>", "sk_test_<hex:40>"]
  rejects: ["sk_live_<hex:2>"]

- id: flutterwave-secret-key
  name: Flutterwave secret key
  severity: high
  keywords: [FLWSECK-, FLWSECK_TEST-]
  pattern: "(?:FLWSECK-|FLWSECK_TEST-)[0-9a-f]{25,48}-X"
  matches: ["FLWSECK-<hex:32>-X", "FLWSECK_TEST-<hex:32>-X"]
  rejects: ["FLWSECK-<hex:2>-X"]

- id: flutterwave-public-key
  name: Flutterwave public key
  severity: low
  keywords: [FLWPUBK-, FLWPUBK_TEST-]
  pattern: "(?:FLWPUBK-|FLWPUBK_TEST-)[0-9a-f]{25,48}-X"
  matches: ["FLWPUBK-<hex:32>-X", "FLWPUBK_TEST-<hex:32>-X"]
  rejects: ["FLWPUBK-<hex:2>-X"]

- id: mercadopago-token
  name: Mercado Pago production access token
  severity: high
  keywords: [APP_USR-]
  pattern: 'APP_USR-\d{12,24}-\d{6}-[0-9a-f]{25,48}-\d{7,15}'
  matches: ["APP_USR-<digit:16>-<digit:6>-<hex:32>-<digit:9-10>"]
  rejects: ["APP_USR-<digit:2>-<digit:2>-<hex:2>-<digit:2>"]

- id: xendit-key
  name: Xendit secret key
  severity: high
  keywords: [xnd_production_, xnd_development_]
  pattern: "(?:xnd_production_|xnd_development_)[A-Za-z0-9]{44,96}"
  matches: ["xnd_production_<alnum:56-64>", "xnd_development_<alnum:56-64>"]
  rejects: ["xnd_production_<alnum:2>"]

- id: gocardless-token
  name: GoCardless live access token
  severity: high
  keywords: [live_]
  context: [gocardless]
  pattern: 'live_[\w-]{32,60}'
  matches: ["gocardless: live_<b64url:40>"]
  rejects: ["live_<b64url:40>"]

- id: plaid-access-token
  name: Plaid item access token
  severity: high
  keywords: [access-production-, access-sandbox-]
  pattern: "(?:access-production-|access-sandbox-)[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["access-production-<uuid>", "access-sandbox-<uuid>"]
  rejects: ["access-production-<hex:8>"]

- id: mercury-token
  name: Mercury bank API token
  severity: critical
  keywords: [mercury_production_]
  pattern: "mercury_production_[a-z]{3}_[A-Za-z0-9]{36,60}_yrucrem"
  matches: ["mercury_production_wma_<alnum:44-46>_yrucrem"]
  rejects: ["mercury_production_wma_<alnum:2>_yrucrem"]

- id: ramp-client-secret
  name: Ramp client secret
  severity: high
  keywords: [ramp_sec_]
  pattern: "ramp_sec_[A-Za-z0-9]{38,72}"
  matches: ["ramp_sec_<alnum:48>"]
  rejects: ["ramp_sec_<alnum:2>"]

- id: shopify-token
  name: Shopify admin, custom app or private app token
  severity: high
  keywords: [shpat_, shpca_, shppa_, shprt_]
  pattern: "(?:shpat_|shpca_|shppa_|shprt_)[0-9a-f]{25,48}"
  matches: ["shpat_<hex:32>", "shpca_<hex:32>", "shppa_<hex:32>", "shprt_<hex:32>"]
  rejects: ["shpat_<hex:2>"]

- id: shopify-shared-secret
  name: Shopify app shared secret
  severity: high
  keywords: [shpss_]
  pattern: "shpss_[0-9a-f]{25,48}"
  matches: ["shpss_<hex:32>"]
  rejects: ["shpss_<hex:2>"]

- id: woocommerce-secret
  name: WooCommerce REST consumer secret
  severity: high
  keywords: [cs_]
  pattern: "cs_[0-9a-f]{36,48}"
  matches: ["cs_<hex:40>"]
  rejects: ["cs_<hex:2>"]

- id: shippo-token
  name: Shippo API token
  severity: high
  keywords: [shippo_live_, shippo_test_]
  pattern: "(?:shippo_live_|shippo_test_)[0-9a-f]{32,60}"
  matches: ["shippo_live_<hex:40>", "shippo_test_<hex:40>"]
  rejects: ["shippo_live_<hex:2>"]

- id: easypost-key
  name: EasyPost production or test key
  severity: high
  keywords: [EZAK, EZTK]
  pattern: "(?:EZAK|EZTK)[A-Za-z0-9]{43,81}"
  matches: ["EZAK<alnum:54>", "EZTK<alnum:54>"]
  rejects: ["EZAK<alnum:2>"]

- id: duffel-token
  name: Duffel API token
  severity: high
  keywords: [duffel_live_, duffel_test_]
  pattern: '(?:duffel_live_|duffel_test_)[\w-]{34,65}'
  matches: ["duffel_live_<b64url:43>", "duffel_test_<b64url:43>"]
  rejects: ["duffel_live_<b64url:2>"]

- id: ebay-secret
  name: eBay client secret
  severity: high
  keywords: [PRD-]
  pattern: "PRD-[0-9a-f]{8,14}(?:-[0-9a-f]{4,12}){3,5}"
  matches: ["PRD-<hex:12>-<hex:4>-<hex:4>-<hex:4>-<hex:4>"]
  rejects: ["PRD-<hex:2>-<hex:2>-<hex:2>-<hex:2>-<hex:2>"]

- id: asaas-key
  name: Asaas API key
  severity: high
  keywords: ["$aact_"]
  pattern: '\$aact_(?:prod|hmlg)_[\w+/:=-]{30,300}'
  matches: ["$aact_prod_<alnum:120>"]
  rejects: ["$aact_prod_<alnum:2>"]
