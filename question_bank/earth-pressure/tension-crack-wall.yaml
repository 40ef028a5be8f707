# Covers: cohesive fill: the depth of the tension crack, and the thrust after cracking, dry and with the crack flooded.
title: Tension crack behind a wall with cohesive fill
topic: earth-pressure
minutes: 15

params:
  H:       {range: [6.0, 10.0], step: 0.2, unit: m}
  gamma:   {range: [16.5, 19.5], step: 0.1, unit: kN/m^3}
  c:       {range: [10, 18], step: 1, unit: kPa}
  phi:     {range: [18, 28], step: 1, unit: deg}
  gamma_w: {value: 9.81, unit: kN/m^3}

steps:
  Ka:     {expr: (1 - sin(phi)) / (1 + sin(phi)), note: Rankine's active coefficient}
  z0:     {expr: 2 * c / (gamma * sqrt(Ka)), unit: m, note: 'The depth at which $K_a \gamma z - 2c\sqrt{K_a}$ is zero'}
  p_base: {expr: Ka * gamma * H - 2 * c * sqrt(Ka), unit: kPa, note: Cohesion lowers the active pressure}
  Pa:     {expr: p_base * (H - z0) / 2, unit: kN/m, note: Only the triangle below the crack presses on the wall}
  Pw:     {expr: gamma_w * z0^2 / 2, unit: kN/m, note: The water in the crack}
  P:      {expr: Pa + Pw, unit: kN/m}
  y_a:    {expr: (H - z0) / 3, unit: m, note: Height of the soil's thrust}
  y_w:    {expr: H - 2 * z0 / 3, unit: m, note: The water acts at two thirds of the depth of the crack}
  y:      {expr: (Pa * y_a + Pw * y_w) / P, unit: m, symbol: '\bar{y}', note: Moments about the base}

  # Only the other accepted methods use these.
  P_soil: {expr: Ka * gamma * H^2 / 2, unit: kN/m}
  P_c: {expr: 2 * c * sqrt(Ka) * H, unit: kN/m}
  P_crack: {expr: 2 * c^2 / gamma, unit: kN/m}

require:
  - 0.25 * H < z0 < 0.45 * H

text: |
  A wall {{ H }} high, with a smooth vertical back, retains a level cohesive fill with $\gamma = {{ gamma }}$,
  $c = {{ c }}$ and $\phi = {{ phi }}$. The water table is below the base of the wall. Use Rankine's active state, and
  assume that the fill cracks wherever it would be in tension. Take $\gamma_w = {{ gamma_w }}$.

figure:
  kind: retaining-wall
  layers:
    - thickness: H
      material: clay
      label: |
        Fill, $\gamma$ = {{ gamma }}
        $c$ = {{ c }}, $\phi$ = {{ phi }}
  pressures:
    - {depth: 0, earth: -2 * c * sqrt(Ka)}
    - {depth: H, earth: p_base}
  thrust: '$P_a$ = {{ Pa }}, crack dry'

parts:
  - ask: Find the depth of the tension crack.
    answer: z0
    marks: 2
    mistakes:
      - name: root-on-top
        set: {z0: 2 * c * sqrt(Ka) / gamma}
        credit: 0.5
        feedback: Setting the pressure to zero leaves $\sqrt{K_a}$ under the line.
      - name: unsupported-height
        set: {z0: 2 * z0}
        credit: 0.5
        feedback: That is the height at which the net thrust is zero. The pressure is zero at half that depth.
      - name: root-left-out
        set: {z0: 2 * c / (gamma * Ka)}
        credit: 0.5
        feedback: The cohesion term is $2c\sqrt{K_a}$, with a square root.
      - name: depth-for-undrained-clay
        set: {z0: 2 * c / gamma}
        credit: 0.25
        feedback: That formula is for $\phi = 0$. With friction, $\sqrt{K_a}$ comes below the line.
  - ask: Find the active pressure at the base of the wall.
    answer: p_base
    marks: 2
    mistakes:
      - name: root-left-out
        set: {p_base: Ka * (gamma * H - 2 * c)}
        credit: 0.5
        feedback: The cohesion term is $2c\sqrt{K_a}$, with a square root.
      - name: cohesion-added
        set: {p_base: Ka * gamma * H + 2 * c * sqrt(Ka)}
        credit: 0.5
        feedback: Cohesion helps the soil to stand, so it lowers the active pressure.
      - name: cohesion-left-out
        set: {p_base: Ka * gamma * H}
        credit: 0.5
        feedback: Cohesion lowers the active pressure by $2c\sqrt{K_a}$ at every depth.
      - name: cohesion-term-not-factored
        set: {p_base: Ka * gamma * H - 2 * c}
        credit: 0.5
        feedback: With friction, the cohesion term is $2c\sqrt{K_a}$ and not $2c$.
  - ask: Find the active thrust per metre of wall after the crack has formed, while the crack is dry.
    answer: Pa
    marks: 3
    mistakes:
      - name: tension-counted
        set: {Pa: Ka * gamma * H^2 / 2 - 2 * c * sqrt(Ka) * H}
        credit: 0.5
        feedback: That is the thrust before cracking. Cracked soil cannot pull on the wall.
      - name: full-height
        set: {Pa: p_base * H / 2}
        credit: 0.5
        feedback: The triangle of pressure starts at the foot of the crack, not at the top of the wall.
    also_accept:
      - name: three-terms
        set: {Pa: P_soil - P_c + P_crack}
        feedback: The last term gives back the tension that the crack cannot carry.
  - ask: Rain fills the crack with water, but does not change the pressure below it. Find the total thrust per metre of wall.
    answer: P
    marks: 2
    mistakes:
      - name: water-pressure-as-thrust
        when: abs(gamma_w * z0 * quantity(1, "m") - Pw) > 0.02 * P
        set: {Pw: 'gamma_w * z0 * quantity(1, "m")'}
        credit: 0.5
        feedback: That adds the greatest pressure of the water. Its thrust is the area of its triangle of pressure.
      - name: half-left-out
        set: {Pw: 2 * Pw}
        credit: 0.5
        feedback: The water pressure grows from zero at the top of the crack, so its diagram is a triangle.
  - ask: Find the height of that total thrust above the base of the wall.
    needs: [d]
    answer: y
    marks: 2
    mistakes:
      - name: soil-alone
        set: {y: y_a}
        credit: 0.25
        feedback: That is where the soil's thrust acts. The water in the crack acts much higher, and raises the resultant.
      - name: water-arm-from-crack
        set: {y_w: z0 / 3}
        credit: 0.5
        feedback: The arm of the water's thrust is measured from the base of the wall, and not from the foot of the crack.
      - name: third-of-height
        when: abs(3 * y / H - 1) > 0.04
        set: {y: H / 3}
        feedback: Only a triangle of pressure over the whole wall acts at a third of its height.
      - name: centroid-from-wrong-end
        when: Pw * z0 / 3 > 0.03 * P * y
        set: {y_w: H - z0 / 3}
        credit: 0.5
        feedback: The water acts two thirds of the way down the crack, and not one third.

examples:
  # The thrusts and the height are from summing thin strips down the wall.
  - given: {H: 8, gamma: 18, c: 15, phi: 30}
    expect: {z0: 2.8868, p_base: 30.679, Pa: 78.436, P: 119.31, y: 3.2019}
