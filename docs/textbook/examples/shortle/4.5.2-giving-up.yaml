# After each busy signal one in five gives up. The approximation pretends that retrials see
# the system as a random observer does.
model: queue
title: Callers who may give up
arrivals: {rate: 2}
service: {rate: 1}
retrial: {rate: 0.5, persistence: 0.8}
ask: [utilization, Lq, Wq, p_abandon]

# answer: utilization = 0.85978
# answer: Lq = 9.12176
# answer: Wq = 4.56088
# answer: p_abandon = 0.57011
# answer with --method retrials-see-time-averages: utilization = 0.867218
# answer with --method retrials-see-time-averages: Lq = 9.06226
