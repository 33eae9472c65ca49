# No formula covers this. Sojourn solves the chain of busy lines and callers in orbit.
model: queue
title: Retrials at five lines
arrivals: {rate: 4}
service: {rate: 1}
servers: 5
retrial: {rate: 0.5, persistence: 90%}
ask: [Lq, utilization, p_abandon]

# answer: Lq = 4.35052
# answer: utilization = 0.751661
# answer: p_abandon = 0.0604239
