# For twenty minutes twice as many arrive as can be served. The queue outlasts the rush by
# far.
model: queue
title: A rush hour
time_unit: min
arrivals: {schedule: [{for: 20, rate: 10}, {for: 20, rate: 40}, {for: 40, rate: 5}]}
service: {rate: 20/min}
horizon: 80
ask:
  - total_wait
  - Wq
  - Lq
  - max_queue
  - max_wait
  - at(65, Lq)
  - at(66.5, Lq)
  - at(67, Lq)

# answer with --method fluid: total_wait = 9333.33
# answer with --method fluid: Wq = 7.77778
# answer with --method fluid: Lq = 116.667
# answer with --method fluid: max_queue = 400
# answer with --method fluid: max_wait = 20
# answer with --method fluid: at(65, Lq) = 25
# answer with --method fluid: at(66.5, Lq) = 2.5
# answer with --method fluid: at(67, Lq) = 0
