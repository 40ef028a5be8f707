# Covers: kinds of slip; what lowers a slope's safety; the critical time for a cut; the methods of slices.
title: How slopes fail
topic: slopes
minutes: 10

params:
  mode: {choices: [toe, base, face, translational]}
  H:    {range: [6, 12], step: 1, unit: m}
  beta: {range: [26, 36], step: 2, unit: deg}
  z:    {range: [1.5, 3.0], step: 0.5, unit: m}

steps:
  run:   {expr: H / tan(beta), unit: m}
  start: {expr: '-0.7 * H if mode == "base" else 0.35 * run if mode == "face" else 0 * H', unit: m}
  end:   {expr: 'run + (0.8 if mode == "base" else 0.3) * H', unit: m}
  R:     {expr: '(0.62 if mode == "base" else 0.9) * (end - start)', unit: m}
  slip:  '"base slip" if mode == "base" else "face slip" if mode == "face" else "toe slip" if mode == "toe" else "translational slip"'

text: The figure shows the surface on which a slope in clay has slipped.

figure:
  - kind: slope
    when: mode != "translational"
    height: H
    angle: beta
    circle: {radius: R, start: start, end: end}
    material: clay
  - kind: infinite-slope
    when: mode == "translational"
    angle: beta
    depth: z
    material: clay

parts:
  - ask: What kind of slip is it?
    choices: [toe slip, base slip, face slip, translational slip]
    answer: slip
    solution: >-
      A rotational slip is named by where it comes out: on the face, at the toe, or beyond the toe after passing through
      the base. A translational slip moves along a plane.
  - ask: Which of these lower the factor of safety of a clay slope against a deep rotational slip?
    choices:
      - A river erodes the toe.
      - A reservoir against the face is emptied quickly.
      - A crack behind the crest fills with rain.
      - A berm of rockfill is placed over the toe.
      - Drains lower the water table in the slope.
      - Soil is dug away from the crest.
    answer:
      - A river erodes the toe.
      - A reservoir against the face is emptied quickly.
      - A crack behind the crest fills with rain.
    marks: 3
    solution: >-
      Weight at the toe and water against the face resist the slip. Weight at the crest and water in a crack drive it,
      and pore pressure lowers the strength.
  - ask: >-
      A clay has slipped a long way on one surface, and its strength there has fallen to a steady, lowest value. What
      is this strength called?
    accept: [residual strength, residual, residual shear strength, drained residual strength, residual state]
    solution: The clay's particles have lined up along the surface, so an old slip can move again on a gentle slope.
  - ask: Explain why a cut in stiff, saturated clay may stand for years and then fail.
    rubric:
      - {point: 'Digging unloads the clay with no drainage, so its pore pressures fall.', marks: 1}
      - {point: 'Water flows in slowly, so the clay swells and the pore pressures rise to their steady values.', marks: 1}
      - {point: 'The effective stress and the strength fall, so the long-term, drained state is the critical one.', marks: 1}
