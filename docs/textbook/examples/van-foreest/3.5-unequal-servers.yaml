# The slow servers shorten the queue, but a job that lands on one stays for a long time.
model: queue
title: One fast server and two very slow ones
arrivals: {rate: 3}
service: {rate: 4}
servers: {speeds: [1, 0.1, 0.01]}
ask: [Wq, W, Lq, p_wait, utilization]

# answer: Wq = 0.410777
# answer: W = 1.23011
# answer: Lq = 1.23233
# answer: p_wait = 0.59152
# answer: utilization = 0.819331
