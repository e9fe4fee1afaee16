version: 1
when: For the studio.
questions:
  description: {ask: what it does, default: "Fires {{title}}"}
  cone: {type: choice, choices: [six, ten]}
  gloves: {type: yes-no, default: "yes"}
