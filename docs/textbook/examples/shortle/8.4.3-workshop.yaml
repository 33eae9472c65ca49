# Each station has several servers, and the test sends 15% of the jobs back to the start.
model: network
title: A workshop with rework
stations:
  cut: {servers: 3, service: {mean: 1.5, scv: 0.25}}
  weld: {servers: 4, service: {mean: 2.5, scv: 3}}
  test: {servers: 2, service: {mean: 1, scv: 0.5}}
arrivals: {cut: {rate: 1.2, scv: 2}}
routing: {cut: {weld: 0.9, test: 0.1}, weld: {test: 1}, test: {cut: 0.15}}
ask:
  - Wq[cut]
  - Wq[weld]
  - Wq[test]
  - departure_scv[weld]
  - W

# answer with --method qna: Wq[cut] = 0.895639
# answer with --method qna: Wq[weld] = 3.72709
# answer with --method qna: Wq[test] = 1.05925
# answer with --method qna: departure_scv[weld] = 1.7012
# answer with --method qna: W = 11.8344
