# Four phases make the service more regular than an exponential one, which cuts the wait to
# five eighths.
model: queue
title: A drive-up window with Erlang service
time_unit: min
arrivals: {rate: 16/h}
service: {distribution: erlang, k: 4, mean: 2.5}
ask: [Lq, Wq, P(n = 1), P(n > 4)]

# answer: Lq = 0.833333
# answer: Wq = 3.125
# answer: P(n = 1) = 0.284208
# answer: P(n > 4) = 0.0602352
