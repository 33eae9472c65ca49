# Calls bring 2.5 agents' worth of work. How many callers get through at once, and how many
# within 20 seconds?
model: queue
title: A help desk with three agents
time_unit: min
arrivals: {rate: 30/h}
service: {mean: 5 min}
servers: 3
ask: [p_wait, 1 - p_wait, service_level(20 s), Wq]

# answer: p_wait = 0.702247
# answer: 1 - p_wait = 0.297753
# answer: service_level(20 s) = 0.320775
# answer: Wq = 7.02247
