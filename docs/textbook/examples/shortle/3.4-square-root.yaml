# A large system needs only a thin margin above its load. The square-root law comes close to
# the exact count.
model: queue
title: Servers for a load of 200
parameters: {c: 300}
arrivals: {rate: 200}
service: {rate: 1}
servers: c
optimize:
  vary: {c: {min: 1, max: 300, integer: true}}
  minimize: c
  subject_to: [p_wait < 1%]
ask: [c, p_wait]

# answer: c = 235
# answer: p_wait = 0.00961949
# answer with --method halfin-whitt: c = 234
# answer with --method halfin-whitt: p_wait = 0.00921192
