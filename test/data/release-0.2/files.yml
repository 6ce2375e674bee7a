# Filled from shapes with the seed 1, these are the files for which release 0.2.0 wrote baseline.json.
# Today's rules take more or less of each value, or find it in another way.
spaces.yml: |
  password: aB3x<alnum:5> k7Qz<alnum:5>
  api_key: >-
    <alnum:40>
    <alnum:40>
parts.env: |
  DASHSCOPE_API_KEY=sk-sp-<alnum:40>.<alnum:30>.<alnum:40>
  DB_PASSWORD=aB3<alnum:12>;
app.properties: |
  db.password=aB3<alnum:12> #<alnum:4>
keys.json: |
  {"kty": "RSA", "d": "<b64url:342>", "p": "<b64url:171>", "q": "<b64url:171>"}
app.xml: |
  <password>aB3<alnum:12> k7Q<alnum:6></password>
