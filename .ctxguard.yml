# The AI tools that this repository is checked for.
tools: [all]
failOn: any
