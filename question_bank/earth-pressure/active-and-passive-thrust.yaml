# Covers: Rankine's active and passive thrusts from a dry sand.
title: Rankine's active and passive thrusts in dry sand
topic: earth-pressure
minutes: 5

params:
  H:     {range: [3.5, 8.0], step: 0.1, unit: m}
  D:     {range: [0.8, 2.0], step: 0.1, unit: m}
  phi:   {range: [28, 38], step: 1, unit: deg, symbol: "\\phi'"}
  gamma: {range: [15.5, 18.0], step: 0.1, unit: kN/m^3}

steps:
  Ka: (1 - sin(phi)) / (1 + sin(phi))
  Pa: {expr: Ka * gamma * H^2 / 2, unit: kN/m}
  Kp: (1 + sin(phi)) / (1 - sin(phi))
  Pp: {expr: Kp * gamma * D^2 / 2, unit: kN/m}

text: |
  A smooth vertical wall has level, dry sand on both sides, with $\gamma = {{ gamma }}$ and $\phi' = {{ phi }}$. Measured
  up from the base of the wall, the sand is {{ H }} high behind it and {{ D }} high in front. Use Rankine's theory.

parts:
  - ask: Find the active thrust behind a metre of the wall.
    answer: Pa
    marks: 2
    mistakes:
      - name: half-left-out
        set: {Pa: 2 * Pa}
        credit: 0.5
        feedback: The pressure diagram is a triangle.
      - name: wrong-state
        set: {Ka: 1 - sin(phi)}
        credit: 0.5
        feedback: That coefficient is for soil at rest.
      - name: exposed-height-used
        set: {Pa: Ka * gamma * (H - D)^2 / 2}
        credit: 0.5
        feedback: The sand behind presses on the wall right down to its base, and not only above the ground in front.
      - name: base-pressure-as-thrust
        set: {Pa: 'Ka * gamma * H * quantity(1, "m")'}
        credit: 0.5
        feedback: That is the pressure at the base. The thrust is the area of the triangle of pressure.
  - ask: Find the full passive thrust in front of it.
    needs: [a]
    answer: Pp
    marks: 2
    mistakes:
      - name: half-left-out
        set: {Pp: 2 * Pp}
        credit: 0.5
        feedback: The pressure diagram is a triangle.
      - name: wrong-state
        set: {Kp: (1 - sin(phi)) / (1 + sin(phi))}
        credit: 0.5
        feedback: That is the active coefficient. The passive one is its inverse.
      - name: retained-height-in-front
        set: {Pp: Kp * gamma * H^2 / 2}
        credit: 0.5
        feedback: The passive thrust comes from the sand in front, so use the height of that sand.
      - name: base-pressure-as-thrust
        when: D < quantity(1.95, "m")
        set: {Pp: 'Kp * gamma * D * quantity(1, "m")'}
        credit: 0.5
        feedback: That is the pressure at the base. The thrust is the area of the triangle of pressure.
      - name: passive-pressure-at-retained-height
        set: {Pp: 'Kp * gamma * H * quantity(1, "m")'}
        credit: 0.25
        feedback: The thrust is the area of a triangle of pressure, as high as the sand in front.

examples:
  # From the worst of all plane wedges on each side.
  - given: {H: 6, D: 1.5, phi: 32, gamma: 17}
    expect: {Pa: 94.021, Pp: 62.244}
