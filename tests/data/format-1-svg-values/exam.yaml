title: T
seed: abcdef12
questions: [q.yaml]
