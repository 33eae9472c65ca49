# Sending a packet where less work waits is the same as one queue for both lines.
model: queue
title: Two lines, chosen by backlog
arrivals: {rate: 1}
service: {rate: 1}
servers: 2
ask: [W, L]

# answer: W = 1.33333
# answer: L = 1.33333
