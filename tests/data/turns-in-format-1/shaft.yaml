title: A shaft
topic: machines
params:
  n: {value: 600, unit: rpm}
  V: {value: 1001, unit: m^3}
  c: {value: 4, unit: m^3}
  I: {value: 30, unit: mA}
  a: {value: 8}
steps:
  f: {expr: n, unit: Hz}
  N: ceil(V / c)
  I2: {expr: I / 2, unit: mA}
text: '{{ n }}, {{ V }}, {{ c }}, {{ I }} and $x^{ {{ a }} }$.'
parts:
  - {ask: Frequency., answer: f}
  - {ask: Trips., answer: N}
  - {ask: Half the current., answer: I2}
  - {ask: Differentiate., formula: a * x^(a - 1), variables: {x: [1, 2], a: [2, 9]}}
