/** Where the commonest kinds of key are revoked and made anew. */

/** By the start of a rule's id. */
const PAGES: readonly (readonly [rules: RegExp, provider: string, page: string])[] = [
  [/^anthropic-(?:api|admin)/, "Anthropic", "https://console.anthropic.com/settings/keys"],
  [/^aws-access/, "AWS", "https://console.aws.amazon.com/iam/home#/security_credentials"],
  [/^cloudflare-(?:api|global)/, "Cloudflare", "https://dash.cloudflare.com/profile/api-tokens"],
  [/^digitalocean/, "DigitalOcean", "https://cloud.digitalocean.com/account/api/tokens"],
  [/^discord-bot/, "Discord", "https://discord.com/developers/applications"],
  [/^github-pat/, "GitHub", "https://github.com/settings/tokens"],
  [/^github-fine/, "GitHub", "https://github.com/settings/personal-access-tokens"],
  [/^gitlab-(?:routable-)?pat/, "GitLab", "https://gitlab.com/-/user_settings/personal_access_tokens"],
  [/^google-(?:api|oauth-client)/, "Google", "https://console.cloud.google.com/apis/credentials"],
  [/^groq/, "Groq", "https://console.groq.com/keys"],
  [/^huggingface/, "Hugging Face", "https://huggingface.co/settings/tokens"],
  [/^npm-token/, "npm", "https://docs.npmjs.com/revoking-access-tokens"],
  [/^openai-(?:project|legacy)/, "OpenAI", "https://platform.openai.com/api-keys"],
  [/^openrouter/, "OpenRouter", "https://openrouter.ai/settings/keys"],
  [/^pypi/, "PyPI", "https://pypi.org/manage/account/"],
  [/^sendgrid/, "SendGrid", "https://app.sendgrid.com/settings/api_keys"],
  [/^slack-(?:bot|user|app|webhook)/, "Slack", "https://api.slack.com/apps"],
  [/^stripe-(?:live|test)/, "Stripe", "https://dashboard.stripe.com/apikeys"],
  [/^stripe-webhook/, "Stripe", "https://dashboard.stripe.com/webhooks"],
  [/^vercel-token/, "Vercel", "https://vercel.com/account/tokens"],
];

const MOST = 4;

/** A sentence to follow the advice to rotate, with a blank before it; or nothing. */
export function whereToRotate(secrets: readonly { readonly rule: string }[]): string {
  const pages = PAGES.filter(([rules]) => secrets.some(({ rule }) => rules.test(rule))).slice(0, MOST);
  return pages.map(([, provider, page]) => ` ${provider}: ${page}`).join(" ·");
}
