title: A sand on site
topic: phase
params:
  n: {range: [30, 48], step: 1, unit: '%'}
  k: {range: [1, 9], step: 1, unit: m/day, count: 3, distinct: true}
  N: {range: [10, 50], step: 1, count: 4, distinct: true}
steps:
  e: n / (1 - n)
  state: '"dense" if e < 0.6 else "loose"'
  is_dense: N > 30
  x: linspace(0, 4, 9)
text: A sand has a porosity of {{ n }}. It is dense below a void ratio of 0.6, or over a blow count of 30.
parts:
  - {ask: Find the void ratio., answer: e}
  - ask: Which are true of this sand?
    pick: 4
    marks: 2
    choices:
      - {text: Its void ratio is over 0.5., right: e > 0.5}
      - {text: Its void ratio is over 0.7., right: e > 0.7, feedback: 'Use $e = n / (1 - n)$.'}
      - {text: It is dense., right: state == "dense"}
      - {text: It has cohesion., feedback: A clean sand has none.}
      - {text: Its void ratio is above its porosity., right: true}
      - It has no voids.
  - ask: Judge these statements.
    marks: 2
    statements:
      - {text: Porosity can be above 1., answer: false, feedback: It is a part over its whole.}
      - {text: Void ratio can be above 1., answer: true}
      - {text: 'A porosity of {{ n }} is a void ratio over 0.65.', answer: e > 0.65}
      - {text: Sand is a fine soil., answer: false}
  - ask: Match each test to what it measures.
    marks: 3
    match:
      Oedometer: compressibility
      Vane: undrained strength
      Falling head: permeability
      Pycnometer: specific gravity
    pick: 3
    distractors: [liquid limit]
  - ask: Put the steps of a water content test in order.
    marks: 3
    order:
      - Weigh the empty tin.
      - Weigh the tin with wet soil.
      - Dry it in the oven.
      - Weigh it again.
    distractors: [Add a dispersing agent.]
  - ask: Put these soils in order of permeability, from the least.
    order:
      'Soil P, {{ k[0] }}': k[0]
      'Soil Q, {{ k[1] }}': k[1]
      'Soil R, {{ k[2] }}': k[2]
  - {ask: Which blow counts show dense sand?, choices: N, answer: is_dense, none_of_the_above: true, part_marks: false}
  - {ask: Which is the void ratio?, answer: e, distractors: 3, none_of_the_above: true}
  - ask: Which is a rock?
    pick: 3
    none_of_the_above: None of these
    answer: granite
    choices: [granite, {text: peat, feedback: It is organic.}, silt, clay, loam]
  - ask: Which graph is of a square law?
    choices:
      - {figure: {kind: plot, x: {title: x}, y: {title: y}, series: [{x: x, y: x^2, style: line}]}, right: true}
      - {figure: {kind: plot, x: {title: x}, y: {title: y}, series: [{x: x, y: 4 * x, style: line}]}, feedback: It is straight.}
      - {figure: {kind: plot, x: {title: x}, y: {title: y}, series: [{x: x, y: 8 * sqrt(x), style: line}]}}
  - ask: Describe each.
    match: {This sand: state, A sand with a blow count of 5: loose, A sand with a blow count of 45: dense}
