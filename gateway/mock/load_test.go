//go:build !race

package mock_test

import (
	"runtime"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

func TestLoad(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes ten seconds")
	}
	// Callers wait at the gate while the heap is measured, so that no call in flight is counted.
	var gate sync.RWMutex
	var resting atomic.Int64
	var done atomic.Bool
	finished := make(chan int64)
	go func() {
		defer close(finished)
		finished <- crowd(t, func(int) bool {
			resting.Add(1)
			defer resting.Add(-1)
			gate.RLock()
			defer gate.RUnlock()
			return !done.Load()
		})
	}()
	heapAfter := func(wait time.Duration) int64 {
		time.Sleep(wait)
		gate.Lock()
		defer gate.Unlock()
		for resting.Load() < connections && !t.Failed() {
			time.Sleep(time.Millisecond)
		}
		runtime.GC()
		runtime.GC() // The second empties the pools.
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	early, late := heapAfter(2*time.Second), heapAfter(8*time.Second)
	done.Store(true)
	t.Logf("%d calls; live heap %d KiB after 2 s, %d KiB after 10 s", <-finished, early>>10, late>>10)
	if late-early > 512<<10 {
		t.Error("memory grew")
	}
}
