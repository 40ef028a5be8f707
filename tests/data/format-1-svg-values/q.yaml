title: T
topic: t
params: {slope: {range: [1,9], step: 1}, g: {value: 2}}
steps: {median: slope * g, k: median * 2}
text: '{{ slope }} {{ g }}'
figure: a.svg
parts: [{ask: a, answer: median}, {ask: b, answer: k}]
