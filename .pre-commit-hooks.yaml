- id: ctxguard
  name: ctxguard
  description: Blocks secrets that an AI coding tool would send to a model.
  entry: ctxguard scan --pre-commit
  language: node
  # ctxguard asks git what is staged, and a commit that only deletes a rule file must be judged too.
  pass_filenames: false
  always_run: true
  # The short names are the ones that every version of the framework takes.
  stages: [commit, merge-commit, push, manual]
