# Packets seldom wait, but each is sent at a tenth of the line's speed.
model: queue
title: Ten channels with one queue
time_unit: ms
arrivals: {rate: 300/s}
service: {rate: 50/s}
servers: 10
ask: [p_wait, Lq, W]

# answer: p_wait = 0.101299
# answer: Lq = 0.151949
# answer: W = 20.5065
