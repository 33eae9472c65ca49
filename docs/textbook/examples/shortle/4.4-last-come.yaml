# Remove the discipline and solve again. The second answer is the sample variance of their
# stays.
model: queue
title: Four customers, the latest served first
arrivals: {at: [1, 5, 14, 17]}
service: {sequence: [11, 7, 4, 4]}
discipline: lcfs
ask: [W, (E(sojourn^2) - W^2) * 4/3]

# answer: W = 11
# answer: (E(sojourn^2) - W^2) * 4/3 = 12.6667
