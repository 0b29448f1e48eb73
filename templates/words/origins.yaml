line: typed, line {line}
project: typed
default: default
annex: annex
clause: default
given: given
rule: by rule
analysis: this analysis
