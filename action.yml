name: Check agent skills
description: Annotates the skills and instruction files that a pull request breaks. Run it after actions/checkout.

inputs:
  base:
    description: The branch to compare with. If it is empty, as outside a pull request, every fault is reported.
    default: ${{ github.base_ref }}
  strict:
    description: Whether a warning fails the step too.
    default: "false"

runs:
  using: composite
  steps:
    - id: build
      shell: bash
      run: '"$GITHUB_ACTION_PATH/src/dist/action" key >> "$GITHUB_OUTPUT"'
    - id: cache
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/mdm
        key: mdm-${{ runner.os }}-${{ runner.arch }}-${{ steps.build.outputs.key }}
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/src/dist/action" install'
    # Saved before the check, since a job that fails saves nothing at its end.
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/mdm
        key: ${{ steps.cache.outputs.cache-primary-key }}
    - shell: bash
      env:
        MDM_BASE: ${{ inputs.base }}
        MDM_STRICT: ${{ inputs.strict }}
      run: '"$GITHUB_ACTION_PATH/src/dist/action" check'
