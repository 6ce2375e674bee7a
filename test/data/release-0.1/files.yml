# Filled from shapes with the seed 1, these are the files for which release 0.1.0 wrote baseline.json.
# Today's rules report each value under another rule, or cut it at another place.
new-rules.env: |
  DATADOG_TOKEN=ddpat_<alnum:40>
  NOTES_SECRET=secret_<alnum:43>
  MAIL_API_KEY=key-<hex:32>
longer.env: |
  DB_PASSWORD=Maple<digit:4>"<alnum:6>
  MAIL_PASSWORD=Birch<digit:4><<alnum:6>
  SESSION_SECRET=<alnum:16>`<alnum:6>
shorter.js: |
  const apiKey = "eu:nyk_<alnum:67>";
  const sessionToken = "id=7;key_<hex:64>";
call.http: |
  Cookie: theme=dark; sessionid=<alnum:32>; lang=en
unchanged.yml: |
  password: <human>
  token: ghp_<alnum:36>
