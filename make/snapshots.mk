.PHONY: snapshots

snapshots:
	go test -count=1 ./generator -run TestSnapshots -update
