# qgen is not tied to soil: this quiz is for a course on electric circuits.
title: Quiz 2
course: Electric Circuits
minutes: 15
seed: circuits-example
page_size: Letter
working_space: 10 mm
questions:
  - rc-charging.yaml
