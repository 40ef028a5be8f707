title: Turns
seed: 7c1e55d0
questions: [shaft.yaml]
