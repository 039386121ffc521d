module client

go 1.22

require example.com/bench v0.0.0

replace example.com/bench => ../../../bin/sdk/bench/go
