title: Charging a capacitor through a resistor
topic: circuits

params:
  E: {choices: [6, 9, 12, 15, 24], unit: V}
  R: {choices: [2.2, 3.3, 4.7, 6.8, 8.2], unit: kohm}
  C: {choices: [100, 220, 330, 470], unit: uF}
  t: {range: [0.2, 4.0], step: 0.1, unit: s}

steps:
  tau: {expr: R * C, unit: s, note: Time constant}
  v:   {expr: E * (1 - exp(-t / tau)), unit: V, symbol: v_C, note: The voltage rises towards that of the supply}
  i:   {expr: (E - v) / R, unit: mA, note: The rest of the supply's voltage is across the resistor}
  W:   {expr: C * v^2 / 2, unit: mJ, note: Energy in the capacitor's field}

require:
  - 0.8 < t / tau < 2

text: |
  An uncharged capacitor of {{ C }} is connected through a resistor of {{ R }} to a steady supply of {{ E }}.

parts:
  - {ask: Find the time constant., answer: tau, marks: 1}
  - ask: 'Find the voltage across the capacitor after {{ t }}.'
    answer: v
    marks: 2
    mistakes:
      - name: discharge-curve
        set: {v: E * exp(-t / tau)}
        credit: 0.25
        feedback: That is the curve for discharging. This capacitor starts empty.
  - {ask: Find the current at that moment., answer: i, marks: 2}
  - {ask: Find the energy that the capacitor then holds., answer: W, marks: 2}

examples:
  # One time constant: 1 - 1/e = 0.63212.
  - given: {E: 10, R: 5, C: 200, t: 1}
    expect: {tau: 1, v: 6.3212, i: 0.73576, W: 3.9958}
