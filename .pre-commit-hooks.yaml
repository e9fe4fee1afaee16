# These run on every commit: moving a source file can break a skill that was not touched.
- id: mdm-validate
  name: validate agent skills
  entry: mdm validate --staged --format concise
  language: system
  pass_filenames: false
  always_run: true
- id: mdm-validate-new
  name: validate what this commit changes in agent skills
  entry: mdm validate --staged --format concise --since HEAD
  language: system
  pass_filenames: false
  always_run: true
