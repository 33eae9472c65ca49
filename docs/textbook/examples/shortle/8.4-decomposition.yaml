# Each flow is summed up by its rate and scv. Every station is then treated as a queue of
# its own.
model: network
title: Four stations, one at a time
stations:
  s1: {service: {distribution: erlang, k: 5, mean: 1/20}}
  s2: {service: {distribution: erlang, k: 5, mean: 1/10}}
  s3: {service: {distribution: erlang, k: 5, mean: 1/20}}
  s4: {service: {distribution: erlang, k: 5, mean: 1/15}}
arrivals:
  s1: {distribution: erlang, k: 2, mean: 1/9}
  s2: {distribution: erlang, k: 2, rate: 6}
routing: {s1: {s2: 1/10, s3: 4/5}, s2: {s3: 1}, s3: {s4: 2/3}, s4: {s1: 1/10}}
ask:
  - departure_scv[s1]
  - departure_scv[s2]
  - departure_scv[s3]
  - departure_scv[s4]
  - Wq[s1]
  - Wq[s2]
  - Wq[s3]
  - Wq[s4]

# answer with --method qna: departure_scv[s1] = 0.457954
# answer with --method qna: departure_scv[s2] = 0.385479
# answer with --method qna: departure_scv[s3] = 0.323353
# answer with --method qna: departure_scv[s4] = 0.393835
# answer with --method qna: Wq[s1] = 0.0154358
# answer with --method qna: Wq[s2] = 0.0829716
# answer with --method qna: Wq[s3] = 0.0468634
# answer with --method qna: Wq[s4] = 0.0456036
