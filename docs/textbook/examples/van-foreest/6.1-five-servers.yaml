# The number of servers enters through a power of the load.
model: queue
title: The same formula for five servers
arrivals: {rate: 4, scv: 1.5}
service: {mean: 1.1, scv: 0.5}
servers: 5
ask: [Wq, L]

# answer with --method sakasegawa: Wq = 1.33795
# answer with --method sakasegawa: L = 9.75181
