title: Every kind of part
topic: tests
params:
  Q: {range: [20, 90], step: 1, unit: cm^3}
  t: {range: [100, 400], step: 10, unit: s}
  A: {value: 50, unit: cm^2}
  i: {range: [2000, 4000], step: 100}
steps:
  q: {expr: Q / t * 1000, unit: cm^3/s}
  k: {expr: q / 1000 / (A * i), unit: m/s}
  soil: '"clay" if k < quantity(1, "m/s") else "sand"'
text: |
  A sample of area {{ A }} passes {{ Q }} in {{ t }} at $i = {{ i }} < 10^{4}$. <b>Bold</b> {1:NM:=5} & {\#1}.

  | Reading | Value |
  |---|---|
  | $Q$ | {{ Q }} |
tables: [corner-influence, time-factor]
parts:
  - ask: Find the flow through a thousand such samples.
    answer: q
    marks: 1.5
    mistakes:
      - {name: near, set: {q: 1.008 * q}, credit: 0.25, feedback: Nearly.}
      - {name: doubled, set: {q: 2 * q}, feedback: 'Not $\frac{a~b}{2}$ #1 ~ x < y & {z}'}
      - {name: doubled-again, set: {q: 2.005 * q}, credit: 0.5, feedback: Twice.}
    also_accept:
      - {name: other-method, set: {q: 1.2 * q}, feedback: Also sound.}
  - {ask: Find the permeability., answer: k, marks: 2.25}
  - {ask: Which soil is it?, answer: soil, choices: [clay, sand]}
  - ask: Which is the flow?
    answer: q
    distractors: 3
    mistakes:
      - {name: half, set: {q: q / 2}, credit: 0.5, feedback: Half.}
  - ask: Which is right?
    choices: ['=1 or $\{x\}$', '%50% #2', 'a & b ~ c \']
    answer: '%50% #2'
  - {ask: Write the void ratio., formula: n / (1 - n), variables: {n: [0.1, 0.9]}}
  - ask: Sketch the apparatus.
    rubric:
      - {point: The heads are shown., marks: 2}
