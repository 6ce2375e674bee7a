# Model providers and services for AI applications.

- id: openai-project-key
  name: OpenAI project or service account key
  severity: critical
  keywords: [sk-proj-, sk-svcacct-, sk-service-, sk-None-]
  pattern: 'sk-(?:proj|svcacct|service|None(?!-[A-Za-z0-9]{16,26}T3BlbkFJ[A-Za-z0-9]{16,26}(?![\w-])))-[\w-]{40,300}'
  matches:
    - "sk-proj-<b64url:74>T3BlbkFJ<b64url:74>"
    - "sk-svcacct-<b64url:74>T3BlbkFJ<b64url:74>"
    - "sk-proj-<b64url:58>T3BlbkFJ<b64url:58>"
    - "sk-proj-<alnum:20>T3BlbkFJ<alnum:20>"
    - "sk-None-<alnum:48>"
    - "sk-service-<lower:8>-<alnum:48>"
  rejects: ["sk-proj-<b64url:2>T3BlbkFJ<b64url:2>"]

- id: openai-admin-key
  name: OpenAI organisation admin key
  severity: critical
  keywords: [sk-admin-]
  pattern: 'sk-admin-[\w-]{40,300}'
  matches: ["sk-admin-<b64url:58>T3BlbkFJ<b64url:58>"]
  rejects: ["sk-admin-<b64url:2>T3BlbkFJ<b64url:2>"]

- id: openai-legacy-key
  name: OpenAI user key
  severity: critical
  keywords: [T3BlbkFJ]
  lead: 34
  pattern: "sk-(?:None-)?[A-Za-z0-9]{16,26}T3BlbkFJ[A-Za-z0-9]{16,26}"
  matches: ["sk-<alnum:20>T3BlbkFJ<alnum:20>", "sk-None-<alnum:20>T3BlbkFJ<alnum:20>"]
  rejects: ["sk-<alnum:2>T3BlbkFJ<alnum:2>"]

- id: anthropic-api-key
  name: Anthropic API key
  severity: critical
  keywords: [sk-ant-api, sk-ant-usr-]
  pattern: 'sk-ant-(?:api\d\d|usr)-[\w-]{40,200}'
  matches: ["sk-ant-api03-<b64url:93>AA", "sk-ant-usr-<b64url:93>AA"]
  rejects: ["sk-ant-api03-<b64url:2>AA"]

- id: anthropic-aws-key
  name: Anthropic API key for AWS
  severity: critical
  keywords: [aws-external-anthropic-api-key-]
  pattern: 'aws-external-anthropic-api-key-[\w+/-]{30,4000}={0,2}'
  matches: ["aws-external-anthropic-api-key<dash:1><b64:200>"]
  rejects: ["aws-external-anthropic-api-key<dash:2><b64:2>"]

- id: anthropic-admin-key
  name: Anthropic admin key
  severity: critical
  keywords: [sk-ant-admin]
  pattern: 'sk-ant-admin\d\d-[\w-]{40,200}'
  matches: ["sk-ant-admin01-<b64url:93>AA"]
  rejects: ["sk-ant-admin01-<b64url:2>AA"]

- id: anthropic-oauth-token
  name: Anthropic OAuth token
  severity: critical
  keywords: [sk-ant-]
  pattern: 'sk-ant-(?:oat|ort|sid)\d\d-[\w-]{40,200}'
  matches: ["sk-ant-oat01-<b64url:93>AA", "sk-ant-ort01-<b64url:93>AA"]
  rejects: ["sk-ant-oat01-<b64url:2>AA"]

- id: xai-key
  name: xAI API or management key
  severity: high
  keywords: [xai-, xai-token-]
  pattern: "(?:xai-|xai-token-)[A-Za-z0-9]{64,120}"
  matches: ["xai-<alnum:80>", "xai-token-<alnum:80>"]
  rejects: ["xai-<alnum:2>"]

- id: groq-key
  name: Groq API key
  severity: high
  keywords: [gsk_]
  pattern: "gsk_[A-Za-z0-9]{44,72}"
  matches: ["gsk_<alnum:20>WGdyb3FY<alnum:24>"]
  rejects: ["gsk_<alnum:2>WGdyb3FY<alnum:2>"]

- id: huggingface-token
  name: Hugging Face user or older organisation token
  severity: high
  keywords: [hf_, api_org_]
  pattern: '(?:hf_|api_org_)[A-Za-z0-9]{30,44}|hf_oauth_[\w.-]{30,2000}'
  matches: ["hf_<alpha:34>", "api_org_<alpha:34>", "hf_oauth_<alnum:40>"]
  rejects: ["hf_<alpha:2>"]

- id: openrouter-key
  name: OpenRouter API key
  severity: high
  keywords: [sk-or-v1-]
  pattern: "sk-or-v1-[0-9a-f]{51,96}"
  matches: ["sk-or-v1-<hex:64>"]
  rejects: ["sk-or-v1-<hex:2>"]

- id: perplexity-key
  name: Perplexity API key
  severity: high
  keywords: [pplx-]
  pattern: "pplx-[A-Za-z0-9]{38,72}"
  matches: ["pplx-<alnum:48>"]
  rejects: ["pplx-<alnum:2>"]

- id: replicate-token
  name: Replicate API token
  severity: high
  keywords: [r8_]
  pattern: "r8_[A-Za-z0-9]{32,47}"
  matches: ["r8_<alnum:37>"]
  rejects: ["r8_<alnum:2>"]

- id: together-key
  name: Together AI API key
  severity: high
  keywords: [tgp_v1_]
  pattern: 'tgp_v1_[\w-]{34,65}'
  matches: ["tgp_v1_<b64url:43>"]
  rejects: ["tgp_v1_<b64url:2>"]

- id: fireworks-key
  name: Fireworks AI API key
  severity: high
  keywords: [fw_]
  pattern: "fw_[A-Za-z0-9]{21,30}"
  matches: ["fw_<alnum:24>"]
  rejects: ["fw_<alnum:2>"]

- id: cerebras-key
  name: Cerebras API key
  severity: high
  keywords: [csk-]
  pattern: "csk-[a-z0-9]{38,72}"
  matches: ["csk-<lower:48>"]
  rejects: ["csk-<lower:2>"]

- id: nvidia-key
  name: NVIDIA NIM or NGC key
  severity: high
  keywords: [nvapi-]
  pattern: 'nvapi-[\w-]{51,96}'
  matches: ["nvapi-<b64url:64>"]
  rejects: ["nvapi-<b64url:2>"]

- id: deepseek-key
  name: DeepSeek API key
  severity: high
  keywords: [sk-]
  context: [deepseek]
  pattern: "sk-[0-9a-f]{28,40}"
  matches: ["deepseek: sk-<hex:32>"]
  rejects: ["sk-<hex:32>"]

- id: moonshot-key
  name: Moonshot AI Kimi API key
  severity: high
  keywords: [sk-]
  context: [moonshot, kimi]
  pattern: "sk-[A-Za-z0-9]{42,60}"
  matches: ["moonshot: sk-<alnum:48>"]
  rejects: ["sk-<alnum:48>"]

- id: stability-key
  name: Stability AI API key
  severity: high
  keywords: [sk-]
  context: [stability]
  pattern: "sk-[A-Za-z0-9]{42,60}"
  matches: ["stability: sk-<alnum:48>"]
  rejects: ["sk-<alnum:48>"]

- id: minimax-key
  name: MiniMax API key
  severity: high
  keywords: [sk-api-]
  pattern: 'sk-api-[\w-]{95,179}'
  matches: ["sk-api-<b64url:119>"]
  rejects: ["sk-api-<b64url:2>"]

- id: zhipu-key
  name: Zhipu AI GLM or Z.ai API key
  severity: high
  context: [zai, zhipu, glm]
  pattern: '[0-9a-f]{32}\.[A-Za-z0-9]{14,20}'
  matches: ["zai: <hex:32>.<alnum:16>"]
  rejects: ["<hex:32>.<alnum:16>"]

- id: ollama-key
  name: Ollama cloud API key
  severity: high
  context: [ollama]
  pattern: '[0-9a-f]{32}\.[\w-]{20,30}'
  matches: ["ollama: <hex:32>.<b64url:24>"]
  rejects: ["<hex:32>.<b64url:24>"]

- id: elevenlabs-key
  name: ElevenLabs API key
  severity: high
  keywords: [sk_]
  pattern: "sk_[0-9a-f]{42,60}"
  matches: ["sk_<hex:48>"]
  rejects: ["sk_<hex:2>"]

- id: voyage-key
  name: Voyage AI API key
  severity: high
  keywords: [pa-]
  context: [voyage]
  pattern: 'pa-[\w-]{37,54}'
  matches: ["voyage: pa-<b64url:43>"]
  rejects: ["pa-<b64url:43>"]

- id: jina-key
  name: Jina AI API key
  severity: high
  keywords: [jina_]
  pattern: "jina_[A-Za-z0-9]{48,90}"
  matches: ["jina_<alnum:60>"]
  rejects: ["jina_<alnum:2>"]

- id: pinecone-key
  name: Pinecone API key
  severity: high
  keywords: [pcsk_]
  pattern: "pcsk_[A-Za-z0-9]{4,8}_[A-Za-z0-9]{50,90}"
  matches: ["pcsk_<alnum:5-6>_<alnum:63>"]
  rejects: ["pcsk_<alnum:2>_<alnum:2>"]

- id: langsmith-key
  name: LangChain LangSmith personal or service key
  severity: high
  keywords: [lsv2_pt_, lsv2_sk_]
  pattern: "(?:lsv2_pt_|lsv2_sk_)[0-9a-f]{25,48}_[0-9a-f]{8,15}"
  matches: ["lsv2_pt_<hex:32>_<hex:10>", "lsv2_sk_<hex:32>_<hex:10>"]
  rejects: ["lsv2_pt_<hex:2>_<hex:2>"]

- id: langfuse-secret-key
  name: Langfuse secret key
  severity: high
  keywords: [sk-lf-]
  pattern: "sk-lf-[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["sk-lf-<uuid>"]
  rejects: ["sk-lf-<hex:8>"]

- id: langfuse-public-key
  name: Langfuse public key
  severity: low
  keywords: [pk-lf-]
  pattern: "pk-lf-[0-9a-f]{8}-[0-9a-f-]{27}"
  matches: ["pk-lf-<uuid>"]
  rejects: ["pk-lf-<hex:8>"]

- id: llamacloud-key
  name: LlamaIndex LlamaCloud key
  severity: high
  keywords: [llx-]
  pattern: "llx-[A-Za-z0-9]{38,72}"
  matches: ["llx-<alnum:48>"]
  rejects: ["llx-<alnum:2>"]

- id: wandb-key
  name: Weights & Biases API key
  severity: high
  keywords: [wandb_v1_]
  pattern: 'wandb_v1_\w{61,116}'
  matches: ["wandb_v1_<word:77>"]
  rejects: ["wandb_v1_<word:2>"]

- id: tavily-key
  name: Tavily search API key
  severity: high
  keywords: [tvly-, tvly-dev-]
  pattern: "(?:tvly-|tvly-dev-)[A-Za-z0-9]{25,48}"
  matches: ["tvly-<alnum:32>", "tvly-dev-<alnum:32>"]
  rejects: ["tvly-<alnum:2>"]

- id: firecrawl-key
  name: Firecrawl API key
  severity: high
  keywords: [fc-]
  pattern: "fc-[0-9a-f]{28,40}"
  matches: ["fc-<hex:32>"]
  rejects: ["fc-<hex:2>"]

- id: brave-search-key
  name: Brave Search API key
  severity: high
  keywords: [BSA]
  context: [brave]
  pattern: 'BSA[\w-]{24,35}'
  matches: ["brave: BSA<b64url:28>"]
  rejects: ["BSA<b64url:28>"]

- id: e2b-key
  name: E2B sandbox API key
  severity: high
  keywords: [e2b_]
  pattern: "e2b_[0-9a-f]{32,60}"
  matches: ["e2b_<hex:40>"]
  rejects: ["e2b_<hex:2>"]

- id: runpod-key
  name: RunPod API key
  severity: high
  keywords: [rpa_]
  pattern: "rpa_[A-Za-z0-9]{38,64}"
  matches: ["rpa_<upper:40><alnum:6>"]
  rejects: ["rpa_<upper:2><alnum:2>"]

- id: modal-token
  name: Modal token secret
  severity: high
  context: [modal, ak-]
  pattern: "as-[A-Za-z0-9]{20,28}"
  matches: ["modal token set --token-id ak-<alnum:22> --token-secret as-<alnum:22>"]
  rejects: ["as-<alnum:22>"]

- id: fal-key
  name: fal.ai API key
  severity: high
  context: [fal]
  pattern: "[0-9a-f]{8}-[0-9a-f-]{27}:[0-9a-f]{32}"
  matches: ["fal: <uuid>:<hex:32>"]
  rejects: ["<uuid>:<hex:32>"]

- id: runway-key
  name: Runway API key
  severity: high
  keywords: [key_]
  pattern: "key_[0-9a-f]{120,140}"
  matches: ["key_<hex:128>"]
  rejects: ["key_<hex:2>"]

- id: cursor-key
  name: Cursor API key
  severity: high
  keywords: [key_]
  pattern: '(?<![\w-])key_[0-9a-f]{51,96}'
  matches: ["key_<hex:64>"]
  rejects: ["cache_key_<hex:64>"]

- id: kiro-key
  name: Kiro API key
  severity: high
  keywords: [ksk_]
  pattern: "ksk_[A-Za-z0-9]{28,72}"
  matches: ["ksk_<alnum:32>"]
  rejects: ["ksk_<alnum:2>"]

- id: devin-key
  name: Cognition Devin personal or service key
  severity: high
  keywords: [apk_user_, cog_]
  pattern: "apk_user_[A-Za-z0-9+/]{90,260}={0,2}|cog_[a-z0-9]{44,64}"
  matches: ["apk_user_<b64:120-180>", "cog_<lower:52>"]
  rejects: ["apk_user_<b64:2>"]

- id: vercel-ai-gateway-key
  name: Vercel AI Gateway key
  severity: high
  keywords: [vck_]
  pattern: "vck_[A-Za-z0-9]{44,84}"
  checksum: crc32-base62
  matches: ["vck_<alnum:56>"]
  rejects: ["vck_<alnum:2>"]

- id: coderabbit-key
  name: CodeRabbit API key
  severity: high
  keywords: [cr-]
  pattern: "cr-[0-9a-f]{50,73}"
  matches: ["cr-<hex:58>"]
  rejects: ["cr-<hex:2>"]

- id: friendli-token
  name: FriendliAI personal token
  severity: high
  keywords: [flp_]
  pattern: "flp_[A-Za-z0-9]{36,69}"
  matches: ["flp_<alnum:46>"]
  rejects: ["flp_<alnum:2>"]

- id: deepl-free-key
  name: DeepL free-tier API key
  severity: high
  keywords: [":fx"]
  lead: 36
  pattern: "[0-9a-f]{8}-[0-9a-f-]{27}:fx"
  matches: ["<uuid>:fx"]
  rejects: ["<hex:8>:fx"]

- id: voiceflow-key
  name: Voiceflow dialog API key
  severity: high
  keywords: [VF.DM.]
  pattern: 'VF\.DM\.[0-9a-f]{19,36}\.[A-Za-z0-9]{12,24}'
  matches: ["VF.DM.<hex:24>.<alnum:16>"]
  rejects: ["VF.DM.<hex:2>.<alnum:2>"]

- id: coze-token
  name: Coze personal access token
  severity: high
  keywords: [pat_]
  pattern: '(?<![\w-])pat_[A-Za-z0-9]{60,70}'
  matches: ["pat_<alnum:64>"]
  rejects: ["pat_<alnum:2>"]

- id: mem0-key
  name: Mem0 API key
  severity: high
  keywords: [m0-]
  pattern: '(?<![\w+/-])m0-[A-Za-z0-9]{24,48}(?![\w-])'
  matches: ["m0-<alnum:24-44>"]
  rejects: ["m0-<alnum:2>"]

- id: retell-key
  name: Retell API key
  severity: high
  keywords: [key_]
  pattern: '(?<![\w-])key_[0-9a-f]{28}'
  matches: ["key_<hex:28>"]
  rejects: ["key_<hex:2>"]

- id: apify-token
  name: Apify API token
  severity: high
  keywords: [apify_api_]
  pattern: "apify_api_[A-Za-z0-9]{28,54}"
  matches: ["apify_api_<alnum:36>"]
  rejects: ["apify_api_<alnum:2>"]
