# How each kind of file refers to a variable, for `extract`. A file goes by the first entry whose `paths` match.
#
# reader:    how the secret's value is read: from `code`, a `shell` script, or a settings file by its format.
# read:      the reference, with NAME for the variable. An entry without one has a `why`, and takes only rewrites.
# join:      what joins strings. `part`, `joined`, `cast` and `bytes` wrap an EXPR: the reference as a part of a string,
#            all the parts, the whole result, and the reference in place of a string of bytes.
# spanning:  quotes that may span lines.
# opaque:    what else is not code, such as a here-document.
# raw:       openings of strings with no escapes; `plain`, of those that escape only their quote and the backslash.
# expands:   `in` strings with this opening, `by` starts a piece of code. In a settings file, a `doubled` mark is text.
# rewrites:  a better edit where the text round the secret (§) is `from`. A group called `name` names the variable.
# refusals:  where no reference would mean the same. `at` is tried on the statement up to the string (§) and the rest
#            of its line, below a line for each bracket that is open. `file` is tried on the whole text, with $1 from `at`.
#            `path` is tried on the path, and `below` names a file that some folder above must have.
# imports:   the first `after` that matches says where its `line` goes, unless the file `has` it.
# failsIfUnset: the reference stops the program when the variable is missing.
# setUp:     how the program comes to see the variable. FILE is the env file.

- id: typescript
  paths: '\.[cm]?tsx?$'
  read: process.env.NAME!
  <<: &javascript
    reader: code
    join: " + "
    spanning: ["`"]
    opaque: '/\*[^]*?\*/|(?<=(?:^|[(,=:!&|?;\[{]|return)\s{0,40})/(?![/*>])(?:\\.|\[(?:\\.|[^\]\n\\])*\]|[^/\n\\\[])+/'
    expands: { in: "`", by: '\$\{' }
    rewrites:
      - { from: 'process\.env\.(?<name>\w+)\s*(?:\|\||\?\?)\s*["''`]§["''`](?=\s*[;,)}]| *$)', to: READ }
    refusals:
      - &browser
        why: a browser gets this file, and so would get the value from any variable; call the service from a server
        path: '\.[jt]sx$|(?:^|/)(?:public|static|assets|www|wwwroot)/'
      - <<: *browser
        path: ""
        file: '^["'']use client|(?<![\w.])(?:window|document|localStorage)\.\w|import\.meta\.env|(?:from |require\()["''](?:react|react-dom|react-native|preact|vue|svelte|solid-js|@angular/core)["''/]'
      - { <<: *browser, path: "(?:^|/)src/(?!.*server)", below: index.html }
      - {
          why: "`process` means something else in this file",
          file: '\b(?:function|const|let|var|class) process\b(?! = require)',
        }
      - &constant
        why: this string must be known when the program is compiled; if it need not be a constant, make it a variable first
        at: '(?:\bfrom|\bimport) §|(?:^|\n)(?:export |declare |const )*(?:enum|type|interface) \w[^§]*§|§ as const\b'
      - { why: the string is a key or has a tag, at: '(?:^|\n)§ ?:|[\w)]§' }
    setUp: Start Node with `--env-file=FILE`, or load FILE with dotenv before this code runs.

- id: javascript
  paths: '\.[cm]?jsx?$'
  read: process.env.NAME
  <<: *javascript

- id: python
  paths: '\.pyw?$'
  reader: code
  read: os.environ["NAME"]
  join: " + "
  failsIfUnset: true
  bytes: EXPR.encode()
  raw: "[rR]"
  expands: { in: "[fF]", by: "[{}]" }
  rewrites:
    - {
        from: 'os\.(?:getenv|environ\.get)\(\s*["''](?<name>\w+)["''],\s*(?:default=)?["'']§["''],?\s*\)',
        to: READ,
      }
    - {
        from: 'os\.(?:getenv|environ\.get)\(["''](?<name>\w+)["'']\) or ["'']§["''](?=\s*[,)]| *$)',
        to: READ,
      }
  refusals:
    - { <<: *constant, at: '(?:^|\n)case [^§]*§[^§]*:$|\bLiteral\[\n[^\n§]*§' }
    - { why: the string is documentation, at: "^§$" }
    - &adjacent { why: the string is joined to the one beside it, at: '""[\s\\]*§|§[\s\\]*""' }
    - {
        why: "`os` means something else in this file",
        file: '^[ \t]*os *=[^=]|^[ \t]+import os\b|\bas os\b|\bfor os in\b|\bdef \w+\((?:[^)]*, *)?os\b',
      }
  imports:
    has: '^import (?:[\w.]+, *)*os\b(?![\w.]* as )'
    places:
      - after: '(?<![^])(?:[ \t]*(?:#.*)?\r?\n)*(?:[rRuU]?("""|''''''|"|'')[^]*?\1[ \t]*(?:#.*)?\r?\n(?:[ \t]*\r?\n)*)?(?:(?:[ \t]*(?:#.*)?\r?\n)*from __future__ import (?:\([^)]*\)|.*).*\r?\n(?:[ \t]*\r?\n)*)*'
        line: import os
  setUp: Call python-dotenv's `load_dotenv()` before this code runs, or start it after `set -a; . ./FILE`.

- id: ruby
  paths: '\.(?:rb|rake|ru|gemspec)$|(?:^|/)(?:Gem|Rake|Vagrant|Fast)file$'
  reader: code
  read: ENV.fetch("NAME")
  failsIfUnset: true
  join: " + "
  spanning: ['"', "'"]
  opaque: '(?<=^|\n)=begin[^]*?\n=end|<<[~-]?["'']?([A-Z_]+)[^]*?\n[ \t]*\1\b|(?<![\w)\]])%[qQwWiIrx]?(?:\([^)]*\)|\[[^\]]*\]|\{[^}]*\})|(?<=(?:[(,=~|&]|when|if) ?)/(?:\\.|[^/\n\\])+/|(?<=^|\n)__END__[^]*'
  plain: "'"
  expands: { in: '"', by: "#[{$@]" }
  rewrites:
    - { from: 'ENV\[["''](?<name>\w+)["'']\] *\|\| *["'']§["''](?=\s*[,)}]| *$)', to: READ }
    - { from: 'ENV\.fetch\(["''](?<name>\w+)["''](?:, *["'']§["'']\)|\) *\{ *["'']§["''] *\})', to: READ }
  refusals:
    - *adjacent
    - { why: the string is a symbol or a pattern, at: '§:|(?<![\w"]):§|(?:^|\n)in §' }
  setUp: Add the dotenv gem, or start it after `set -a; . ./FILE`.

- id: php
  paths: '\.php$'
  reader: code
  read: getenv('NAME')
  join: " . "
  spanning: ['"', "'"]
  opaque: '(?:^(?!<\?)|\?>)[^]*?(?=<\?|$)|/\*[^]*?\*/|<<< *["'']?(\w+)[^]*?\n[ \t]*\1\b'
  plain: "'"
  expands: { in: '"', by: '\{\$|\$\{|\$' }
  rewrites:
    - { from: 'getenv\(["''](?<name>\w+)["'']\) *\?: *["'']§["''](?=\s*[;,)])', to: READ }
    - { from: '\benv\(["''](?<name>\w+)["''], *["'']§["'']\)', to: env('NAME') }
  refusals:
    - <<: *constant
      at: '(?:^|\n)(?:<\?php )?(?:(?:final |public |protected |private )*const |case \w+ =|(?:(?:public|protected|private|static|var|readonly) )+(?!function|fn)[^\n(]*\$\w+ ?=)[^§]*§|\b(?:function|fn)\b[^\n]*\(\n[^§{]*§'
  setUp: Load FILE with phpdotenv's `createUnsafeImmutable`, as `getenv` sees nothing else, or set the variable in the web server.

- id: go
  paths: '\.go$'
  reader: code
  read: os.Getenv("NAME")
  join: " + "
  spanning: ["`"]
  opaque: &block-comment '/\*[^]*?\*/'
  raw: "`"
  refusals:
    - { <<: *constant, at: '^(?:const|import)\b[^§]*§|\nconst\b[^§]*§|\bstruct ?\{\n[^\n§]*§' }
    - { why: "the variable's type is not `string`", at: '(?:\bvar |^var \(\n)\w+ (?!string\b)[\w.]+ ?= ?§' }
    - {
        why: "the field's type is not `string`",
        at: '(\w+): ?§',
        file: '\b$1[ \t]+[A-Z]\w*[ \t]*(?:[`;}]|\r?$)',
      }
    - { why: "`os` means something else in this file", file: '\bos(?:, \w+)* :=|\bvar os\b|[(,] ?os [\w*\[]' }
  imports:
    has: '^(?:import)?\s*"os"'
    places:
      - { after: '^import \(\r?\n(?:\t"(?:[a-n]|o[a-r])[a-z\d/]*"\r?\n)*', line: "\t\"os\"" }
      - { after: '^package .*\r?\n(?:[ \t]*\r?\n)*', line: "import \"os\"\n" }
  setUp: Start it after `set -a; . ./FILE`. godotenv works too, but too late for a variable at the top level of a package.

- id: java
  paths: '\.java$'
  reader: code
  read: System.getenv("NAME")
  join: " + "
  opaque: '/\*[^]*?\*/|"""[^]*?"""'
  refusals:
    - &android
      why: this code runs on a phone, which has no such variable; call the service from a server
      file: '^import androidx?\.'
    - &android-app { <<: *android, file: "", below: AndroidManifest.xml }
    - { <<: *constant, at: '@[\w.]+\(\n[^§]*§|(?:^|\n)case [^§:>]*§|\bdefault §' }
    - <<: *constant
      at: '\bString (\w+) ?=[^§]*§'
      file: '\bcase (?:\w+\.)?$1\b|@[\w.]+\([^)]*\b$1\b|\bString (\w+) *=[^;]*\b$1\b[^]*(?:\bcase |@[\w.]+\([^)]*)\b\1\b'
  setUp: &export Start it after `set -a; . ./FILE`, or name FILE in your IDE's run configuration.

- id: kotlin
  paths: '\.kts?$'
  reader: code
  read: System.getenv("NAME")
  join: " + "
  opaque: *block-comment
  raw: '"""'
  expands: { in: '"', by: '\$\{|\$(?=[A-Za-z_])' }
  refusals:
    - *android
    - *android-app
    - { <<: *constant, at: '\bconst val [^§]*§|@[\w.:]+\(\n[^§]*§|\bplugins ?\{\n[^§]*§' }
  setUp: *export

- id: csharp
  paths: '\.csx?$'
  reader: code
  read: System.Environment.GetEnvironmentVariable("NAME")
  join: " + "
  opaque: '/\*[^]*?\*/|"""[^]*?"""|(?:@\$?|\$@)"(?:[^"\n]|"")*\n(?:[^"]|"")*"'
  raw: "@"
  expands: { in: '\$', by: "[{}]" }
  refusals:
    - <<: *constant
      at: '\bconst [^§]*§|(?:^|\n)\[\n[^§]*§|\b(?:case|is|not|or) §|§ ?=>|§u8|\(\n[^\n§]*\bstring\?? \w+ ?= ?§'
  setUp: *export

# A literal lives as long as the program, so a string that takes its place is leaked to do the same.
- id: rust
  paths: '\.rs$'
  reader: code
  read: std::env::var("NAME").expect("NAME is not set")
  join: ", "
  failsIfUnset: true
  part: EXPR.as_str()
  joined: "[EXPR].concat()"
  cast: "&*Box::leak(EXPR.into_boxed_str())"
  spanning: ['"']
  opaque: '/\*[^]*?\*/|''\w+\b(?!'')|r(#+)"[^]*?"\1'
  raw: r
  rewrites:
    - { from: '"§"\.(?:to_string|to_owned)\(\)|String::from\("§"\)', to: READ }
  refusals:
    - <<: *constant
      at: '(?:^|\n)(?:pub(?:\(\))? )?(?:const|static) (?!ref )(?![^§]*\|\|)[^§]*§|(?:#!?\[|\bcfg!\()\n[^§]*§|§ ?(?:=>|\|(?!\|))|\b(?:format|format_args|e?print(?:ln)?|panic|concat|env|info|warn|error|debug|trace|anyhow|bail)! ?\(\n§|\b(?:write(?:ln)?|concat|matches)! ?\(\n[^\n§]*§'
  setUp: Call dotenvy's `dotenv()` before this code runs, or start it after `set -a; . ./FILE`.

- id: shell
  paths: '\.(?:sh|bash|zsh|ksh)$'
  shebang: '\b(?:ba|z|k|da)?sh\b'
  reader: shell
  read: ${NAME}
  rewrites:
    - { from: '\$\{(?<name>\w+):?[-=]§\}', to: READ }
  setUp: Run `set -a; . ./FILE` before the script, or at its top.

- id: compose
  paths: '(?:^|/)(?:docker-)?compose[\w.-]*\.ya?ml$'
  reader: yaml
  read: ${NAME}
  expands: { by: '\$', doubled: $ }
  rewrites:
    - { from: '(?<!\$)\$\{(?<name>\w+):?-§\}', to: READ }
  setUp: Compose reads the `.env` beside its own file; for any other, pass `--env-file FILE`.

- id: spring-properties
  paths: '(?:^|/)(?:application|bootstrap)(?:-[\w-]+)?\.properties$'
  reader: properties
  <<: &spring
    read: ${NAME}
    expands: { by: '\$\{' }
    rewrites:
      - { from: '\$\{(?<name>[A-Z][A-Z\d_]*):§\}', to: READ }
    setUp: Spring reads no env file. Start it after `set -a; . ./FILE`, or name FILE in your IDE's run configuration.

- id: spring-yaml
  paths: '(?:^|/)(?:application|bootstrap)(?:-[\w-]+)?\.ya?ml$'
  reader: yaml
  <<: *spring

- id: claude-code-mcp
  paths: '(?:^|/)\.mcp\.json$'
  read: ${NAME}
  <<: &mcp
    reader: json
    expands: { by: '\$\{|\{env:' }
    setUp: The client reads its own environment, and no env file. Start it after `set -a; . ./FILE`.
  refusals:
    - {
        why: only the settings of a server can name a variable,
        file: '(?<![^])(?![^]*"(?:mcpServers|command|url)")',
      }

- id: vscode-mcp
  paths: '(?:^|/)\.vscode/mcp\.json$'
  read: ${env:NAME}
  <<: *mcp
  setUp: VS Code reads that from its own environment. Start it after `set -a; . ./FILE`.

- id: cursor-and-windsurf-mcp
  paths: '(?:^|/)(?:\.cursor/mcp|\.?windsurf/mcp_config)\.json$'
  read: ${env:NAME}
  <<: *mcp

- id: gemini-and-qwen-settings
  paths: '(?:^|/)\.(?:gemini|qwen)/settings\.json$'
  read: ${NAME}
  <<: *mcp
  expands: { by: '\$[{\w]' }

- id: opencode-and-kilo-settings
  paths: '(?:^|/)(?:opencode|kilo)\.jsonc?$'
  read: "{env:NAME}"
  <<: *mcp

- id: kiro-mcp
  paths: '(?:^|/)\.kiro/settings/mcp\.json$'
  read: ${NAME}
  <<: *mcp
  setUp: Start Kiro after `set -a; . ./FILE`, and approve the variable when it asks.

# Codex has no reference inside a string, but settings that take a variable's name.
- id: codex-config
  paths: '(?:^|/)\.codex/config\.toml$'
  <<: *mcp
  reader: toml
  why: Codex takes no variable inside a string; name it under the server's `env_vars`, `bearer_token_env_var` or `env_http_headers`
  rewrites:
    - from: '^(?:bearer_token *= *"§"|http_headers *= *\{ *"?Authorization"? *= *"Bearer §" *\})'
      to: bearer_token_env_var = "NAME"
    - from: '^http_headers *= *\{ *(?<header>[\w"-]+) *= *"§" *\}'
      to: env_http_headers = { $<header> = "NAME" }
    - { from: '^env *= *\{ *"?(?<name>\w+)"? *= *"§" *\}', to: 'env_vars = ["NAME"]' }
    - from: '^(?<open>env *= *\{.*?)(?:, *"?(?<name>\w+)"? *= *"§")(?<rest>.*)'
      to: "env_vars = [\"NAME\"]\n$<open>$<rest>"
    - from: '^(?<open>env *= *\{ *)"?(?<name>\w+)"? *= *"§", *'
      to: "env_vars = [\"NAME\"]\n$<open>"
    - from: '^(?<server>\[(?<id>mcp_servers\.[\w"-]+)\]\r?\n)(?<between>(?:(?!\[).*\r?\n)*\[\k<id>\.env\]\r?\n(?:(?!\[).*\r?\n)*?)(?<name>\w+) *= *"§" *(?:\r?\n)?'
      to: "$<server>env_vars = [\"NAME\"]\n$<between>"

- id: env-template
  paths: '(?:^|/)(?:\.?env[\w.-]*\.(?:example|sample|template|dist)|(?:example|sample)\.env)$'
  reader: env
  why: it is only a part of a value in a template
  rewrites:
    - { from: '^(?<lead>[ \t]*(?:export )?(?<name>\w+) *=) *(?:§|"§"|''§'')(?= *(?:#|$))', to: $<lead> }

- id: env
  paths: '(?:^|/)(?:\.env|\.dev\.vars|\.flaskenv)[^/]*$|\.env$'
  reader: env
  why: it is in an env file already; keep that file out of git, and run `ctxguard fix`

- id: page
  paths: '\.(?:html?|vue|svelte|astro)$'
  reader: text
  why: a browser gets this file, and so would get the value from any variable; call the service from a server

- { id: json, paths: '\.(?:json[c5]?|ipynb)$', reader: json, why: plain JSON has no way to name a variable }
- {
    id: yaml,
    paths: '\.ya?ml$',
    reader: yaml,
    why: &unknown "how this file would name a variable depends on the program that reads it",
  }
- { id: toml, paths: '\.toml$', reader: toml, why: *unknown }
- { id: other, paths: "", reader: text, why: no way to name a variable is known for this kind of file }
