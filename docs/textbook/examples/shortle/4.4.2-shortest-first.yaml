# In order of arrival the mean wait would be 2.33. Knowing the sizes lowers it with no extra
# capacity.
model: queue
title: Shortest job first
arrivals: {rate: 0.7}
service: {rate: 1}
discipline: spt
ask: [Wq, Lq, P(n = 0)]

# answer: Wq = 1.3122
# answer: Lq = 0.918538
# answer: P(n = 0) = 0.3
