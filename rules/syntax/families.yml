# How each family of files writes a value. A file belongs to the family of its ending, else to the first with its name.
#
# kind:     in `code` only a string is a value; in `config` a bare word is one too; `prose` can quote either.
# names:    whole names of files, or their starts with a `*`.
# quotes:   each quote, with what stands for it inside. A backslash takes the next character with it.
#           Three quotes in a row may span lines, as may a backtick that ends its line.
# comments: each opening mark, with its closing one after a space.
# bare:     a setting's value with no quotes runs to the end of its `line` or of its `word`.
# closers:  marks after such a value that are no part of it.
# holds:    the family of the text in its strings, if not prose.
# examples: the tests read each one, and must get the text between « and » as the value of `password`.

- id: c-like
  kind: code
  endings: >
    js jsx cjs mjs ts tsx cts mts map java kt kts scala groovy gradle cs fs c h cc hh cpp hpp cxx hxx m mm swift
    dart rs go sol zig proto css scss less
  names: [jenkinsfile*]
  quotes: { '"""': [\], '"': [\, '""'], "'": [\], "`": [\] }
  comments: [//, /* */]
  examples:
    - 'const password = "«a\"b»"; // "c"'
    - 'let password: &''static str = "«a b»";'
    - 'var password = @"«a\»";'
    - 'password := []byte("«ab»")'
    - '(password) = "«ab»"'
    - "password = user.name;"
    - 'label("Password:"), value("ab")'

- id: script
  kind: code
  endings: py pyi pyw pyx rb rbs rake gemspec cr php pl pm ex exs r jl nim nix tf hcl graphql
  names: [gemfile, rakefile, vagrantfile]
  quotes: { '"""': [\], "'''": [\], '"': [\], "'": [\], "`": [\] }
  comments: ["#", //, /* */]
  examples:
    - "password = '«a\\'b»'  # 'c'"
    - "password: str = r'''«a'b»'''"
    - 'password = os.getenv("PW") or "«ab»"'
    - "def log_in(password: Sequence[bytes]):"
    - "# password: «a1»"

- id: dash-comments
  kind: code
  endings: sql lua hs elm erl vb clj cljs cljc
  quotes: { '"': [\, '""'], "'": [\, "''"] }
  comments: [--, /* */]
  examples: ["ALTER ROLE app PASSWORD '«a''b»'; -- 'c'", 'Dim password As String = "«a""b»"']

- id: page
  kind: code
  endings: html htm vue svelte astro erb ejs hbs njk twig liquid eex heex jsp cshtml razor
  quotes: { '"': [\], "'": [\], "`": [\] }
  comments: [//, /* */, <!-- -->]
  examples: ['<input name="password" value="«ab»">', "<p>It's here</p><script>password = '«ab»'</script>"]

- id: notebook
  kind: code
  endings: ipynb
  quotes: { '"': [\] }
  holds: script
  examples: ['"password = ''«ab»''"', '"connect(password=passwords[2],"']

- id: shell
  kind: config
  endings: sh bash zsh ksh fish ps1 psm1 bat cmd
  names: [dockerfile*, containerfile*, makefile*, procfile*, .bash*, .zsh*, .profile, .envrc]
  quotes: { '"': [\], "'": ["'\\''", '''"''"''', "''"], "`": [] }
  comments: ["#"]
  bare: word
  closers: ";,"
  examples:
    ["export password='«a'\\''b»'", "password=«ab» ./run", "run --password «ab» --quiet", "password=«ab»;"]

- id: yaml
  kind: config
  endings: yml yaml
  quotes: { '"': [\], "'": ["''"] }
  comments: ["#"]
  bare: line
  examples:
    - "password: «a b#c» # d"
    - "password: &db '«a''b\\»'"
    - "password: >-\n  «ab\n  cd»\nuser: app"
    - "password:\n  - «ab»\n  - '«cd»'"
    - "- name: password\n  value: «a b»"
    - "db: { password: «ab», user: app }"
    - "password:\n  length: 12"

- id: json
  kind: config
  endings: json jsonc json5 hjson tfstate
  quotes: { '"': [\], "'": [\] }
  comments: [//, /* */]
  bare: word
  closers: ","
  examples: ['{"password": "«a\"b»"}', '"password": «123»,', '{"db": "Server=a;Password=«ab»;Port=1"}']

- id: toml
  kind: config
  endings: toml tfvars
  quotes: { '"""': [\], "'''": [], '"': [\], "'": [] }
  comments: ["#", //]
  bare: word
  examples: ["password = '«a\\»' # 'b'", "password = \"\"\"\n«ab»\n\"\"\"", 'password = ["«ab»", "«cd»"]']

- id: env
  kind: config
  endings: env mk service
  names: [.env*, env.*, .dev.vars*, .flaskenv]
  quotes: { '"': [\], "'": ["'\\''"], "`": [] }
  comments: ["#"]
  bare: line
  examples: ["password=«a b;» # c", 'password="«a #b»" # c', 'password=«a"b''c»', 'password="«a"b»"']

- id: properties
  kind: config
  endings: properties
  quotes: { '"': [\], "'": [] }
  bare: line
  examples: ["db.password = «a b #c»", "password «ab»"]

- id: markup
  kind: config
  endings: xml plist config csproj props
  quotes: { '"': [], "'": [] }
  comments: [<!-- -->]
  bare: word
  examples:
    - "<password>\n  «a b»\n</password>"
    - '<add key="password" value="«a\»" />'
    - "<key>password</key>\n<string>«ab»</string>"
    - "<password><![CDATA[«a<b»]]></password>"
    - "<password></password><user>ab</user>"

- id: ini
  kind: config
  endings: ini cfg cnf conf xcconfig
  names: [credentials, config, .*]
  quotes: { '"': [\], "'": [\] }
  comments: ["#", ;, //]
  bare: line
  closers: ";,"
  examples: ["password = «a b» ; c", "password «ab»;", "; password = «ab»"]

# Any other file, a program's output, and the text in a string or a comment.
- id: prose
  kind: prose
  quotes: { '"""': [\], "'''": [\], '"': [\], "'": [\, "'\\''", "''"], "`": [] }
  comments: ["#", //]
  bare: word
  closers: ";,"
  examples: ["The password is «ab» for now", "It's set: **password:** `«a b»`", "| Password | «ab» |"]

# JSON in a cell of a CSV file.
- id: doubled-quotes
  kind: prose
  quotes: { '""': [] }
  bare: word
  examples: ['7,"{""password"":""«ab»""}"']
