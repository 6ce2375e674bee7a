# What the words in a call or a record say about the strings in it. Words are lower case, and parted by spaces.

# A call whose name ends with one of these hands on the string that it is given.
conversions: >
  byte bytes from string str of secret some field ub b

# A call whose name ends with one of these gives its second argument if it finds nothing under its first.
lookUps: >
  get getenv env fetch config property default

# A call whose name ends with one of these gives any of its arguments, as `unwrap_or` and `getOrElse` do.
fallbacks: >
  or else coalesce

# A field with one of these names holds the value of the name beside it or above it.
valueFields: >
  value default parametervalue defaultvalue envdefault

# Fields that can stand between such a name and its value.
describingFields: >
  type description required sensitive nullable noecho label
