version: 1
when: Turns an input into an output with a script.
questions:
  input:
    ask: the format of the input
  output:
    ask: the format of the output
  edge:
    ask: an awkward input, and what to do with it
  language:
    ask: the language of the script
    choices: [python, bash]
  conversion:
    ask: the conversion, as a Python expression of text or a command that reads standard input
  description:
    ask: what it does, then a sentence that starts 'Use when'
    default: "Converts {{input}} to {{output}} with a script. Use when asked for that conversion."
