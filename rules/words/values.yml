# What the words in a value say about it. Words are lower case, and parted by spaces.

# A value with one of these only shows where the real one goes.
standIns: >
  your yours example placeholder redacted changeme changeit changethis replace replaceme insert paste todo
  fixme dummy fake sample mock here notreal aqui hier ici votre dein deine ihr sua seu

# Alone, one of these is filler. With a counter, or with digits for letters, it is a stock password.
stockPasswords: >
  pass password passwd secret token key test user abc foo bar changeme changeit changethis xoauthbasic

# A value of words with one of these is a password's label or name, or advice about it.
credentialWords: >
  password passwords passwd passphrase passcode pass pswd pwd pw secret secrets token tokens key keys apikey
  credential credentials auth passwort kennwort wachtwoord passord senha contrasena parola salasana losenord
  heslo haslo adgangskode passe jelszo lozinka geslo authtok

# A phrase with one of these is a sentence.
sentenceWords: >
  the and for with not you are this that must was has from

# What throw-away containers and manuals use for a password.
stock: >
  postgres postgresql mysql mariadb redis mongo mongodb rabbitmq minio minioadmin travis runner vagrant
  laravel wordpress django rails symfony homestead elastic keycloak qwerty

# Technical terms with digits in them, which read as noise. Each may be followed by more digits.
terms: >
  sha1 sha2 sha3 sha5 sha-1 sha-2 sha-3 sha-5 md5 aes1 aes2 aes-1 aes-2 rs2 rs3 rs5 hs2 hs3 hs5 es2 es3 es5
  ps2 pbkdf2 argon2 pkcs1 pkcs7 pkcs8 ed25519 x25519 curve25519 secp2 nistp2 x509 base32 base64 oauth1
  oauth2 socks4 socks5 utf8 utf-8 utf16 utf-16 utf8mb4 latin1 int8 int16 int32 int64 uint8 uint16 uint32
  uint64 float32 float64 ipv4 ipv6 tls1 tlsv1 krb5 ntlmv1 ntlmv2 rsa1 rsa2 rsa4 i18n l10n k8s

# The words that programs are written in: the commonest in the identifiers of 27 open-source applications,
# and some of the trade's. A value that is mostly these is a name, not a passphrase.
common: >
  absolute accept accepted access account action actions active actual add added additional addr address
  addresses admin aes after age agent alias align alive all allow allowed already alt always an and
  anonymous another any anything api apis app append application apply archive are arg args argument array
  arrow as ascii ask assert assign assignment async at attr attribute attributes auth authenticate
  authentication authorization auto available back backend background bad bar base based basic batch baz be
  bearer before begin big billing binary bind blank blob block body bool boolean border box branch bucket
  buf buffer build builder button by byte bytes ca cache cached call callback can cancel captcha cart case
  cases center cert certificate certs cfg chain change changed changes channel char characters chars check
  checked checkout child children chunk cipher claim claims class classes clean cleanup clear cleartext
  click client clone close closed closer cluster cmd code codes col collection color column comma command
  comment commit common compare compile complete completed components conf config configuration configure
  configured confirm confirmation conflict conn connect connected connection connections console constant
  constructor container contains content contents context continue control controller convert cookie copy
  core count counter create created creation credentials cross css ctrl ctx cur current cursor custom
  customer customers dashboard data database date day days db debug decode decrypt def default defaults
  defined del delay delete deleted demo deploy deployment deps depth desc description descriptor dest
  destroy detail details detect dev development diff digest dir direct directory dirs disable disabled
  dispatch display do doc docker document does domain done double down download drop dump duplicate duration
  dynamic each edit editor effect element elements email empty enable enabled encode encoded encoder
  encoding encrypt encrypted encryption end endpoint engine ensure enter entered entity entries entry enum
  env environment equal equals err error errors escape event events example exceeded exception exclude exec
  execute exist existing exists exit exp expand expect expected expiration expired expires explicit export
  ext extended extension extensions external extra extract factor factory fail failed failure fake fallback
  false family feature fetch field fields file filename files fill filter filters final find finish first
  fix fixed flag flags float flow flush fn folder font foo foobar footer for force forgot form format
  formatter forward found frame free from full func function gen general generate generated generator
  generic get git github global go grant group groups guest handle handler has hash hashed have head header
  headers height helm help helper hex hidden hide high hint hmac home hook host hostname html http hub icon
  id identifier identity idle ids idx if ignore ignored image import in include indent index info inform
  information ingress inherit init initial inline inner input insecure insensitive insert install instance
  int integer interface internal interval invalid invitation invite io ip is issue it item items join js
  json jwt keep key keychain keyring keys keystore keyword known kube label labels lang language large last
  later latest layout ldap least left legacy len length level lib license like limit line lines link links
  linux list listen listener literal load loaded loader loading local localhost location lock locked log
  logged logger logging login logout logs long lookup loop low lower mail main make manager mandatory
  manually many map mapping mark mask masked match matches matching max maximum md media mem member members
  memory menu merge message messages meta metadata method methods mfa mime min minimum missing mock mod mode
  model modified module modules more move ms msg multi multiple must my name names namespace native needed
  net network never new next nil no node nodes non none normal normalize not nothing notice notification
  notify now null nullable num number numeric oauth obj object objects octet of off offset ok old on once
  one only op open operation operator ops opt option optional options opts or order orders orig origin
  original os other otp our out outline output over override own owner package padding page pages pair param
  parameter parameters params parent parse parsed parser part partial parts pass password path paths pattern
  payload payment payments peer pending per period permission permissions pin plain plaintext platform
  plugin point policy pool port pos position post pre pref preference preferences prefix prefs prepare
  present prev preview previous primary print priority private proc process prod product production products
  profile progress prohibit project prompt prop propagation properties property props protected proto
  protocol provided provider proxy pt public publish pull punctuation push put query queue quote qux random
  range rate raw re read readable reader ready real reason receive received record recovery redirect ref
  reference refresh regex regexp region register registered registry relative release reload remaining
  remember remote remove removed rename render replace reply repo report repository req request requested
  requests require required requires res reserved reset resolve resolver resource response restore result
  results retry return rev reverse revision rfc right role root round route row rsa rule rules run running
  safe same saml save schema scheme scope scopes scram script scroll search sec second seconds secret
  section secure secured security see select selected selection selector self send sensitive sent separator
  server servers service session sessions set setting settings setup sha shared shift short should show
  shutdown side sign signal signature signed signin signing signup simple single size skip slash slice small
  smtp snapshot so socket solid some something somewhere sort sorted source space span spec special specific
  split sql src ssh ssl sso stack staging standard start started starts stat state static stats status std
  stdin step stop storage store str stream strict string strings strong style sub subject submit
  subscription success suffix suite summary super support supported sync system tab table tag tags target
  task tatus tbd tcp team temp template templates tenant term test testing tests text than that the theme
  this thread threshold time timeout timer timestamp title tls tmp to toggle token tokens too top total totp
  trace tracking transaction transfer transport tree trigger true try two type types ubuntu udp ui uint
  unchanged undefined unique unit unix unknown unlock unsafe unset unsupported until unused up update
  updated updates upgrade upload upper uri url urls us usage use used user username users utf util utils val
  valid validate validation validator value values var variable vars vault verify version versions view
  visible volume wait warn warning warnings was watch weak web webhook whatever when width will window
  windows wip with without wizard word wrap wrapper write writer wrong yes zero zone
